- pos: PR1
  titel: Pfosten auf der Schwelle
  typ: pressung
  baustoff: C24
  faser: quer
  b: 14 cm
  lasten:
    - {einwirkung: G, F: 12 kN}
    - {einwirkung: S, F: 7 kN}
