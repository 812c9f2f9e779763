- pos: HS1
  typ: holzstuetze
  holz: C24
  laenge: 2,60 m
  schwelle: mitte
  lasten:
    - {einwirkung: G, F: 18 kN}
    - {einwirkung: S, F: 11 kN}
    - {einwirkung: W, F: 4 kN}
