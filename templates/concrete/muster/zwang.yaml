- pos: Z1
  titel: Kellerwand unter frühem Zwang
  typ: zwang
  art: zentrisch
  ursache: hydratation
  h: 25 cm
  d_1: 45 mm
  beton: C25/30
  w_max: 0,3 mm
