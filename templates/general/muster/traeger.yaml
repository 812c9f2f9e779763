- pos: T1
  titel: Zweifeldträger mit Kragarm
  typ: traeger
  felder: [5,00 m, 4,00 m]
  kragarm_rechts: 1,20 m
  lasten:
    - {einwirkung: G, q: 12 kN/m}
    - {einwirkung: Q, q: 6 kN/m}
    - {einwirkung: Q, F: 20 kN, feld: 1, x: 2,00 m}
