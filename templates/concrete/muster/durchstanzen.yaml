- pos: DS1
  titel: Flachdecke an der Innenstütze
  typ: durchstanzen
  lage: innen
  c_x: 35 cm
  c_y: 35 cm
  h: 26 cm
  beton: C30/37
  exposition: XC1
  bewehrung: Ø16/10
  lasten:
    - {einwirkung: G, F: 360 kN}
    - {einwirkung: Q, F: 140 kN}
