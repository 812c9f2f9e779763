- pos: ST1
  titel: Stahlunterzug
  typ: stahltraeger
  profil: IPE
  stahl: S235
  felder: [4.50 m, 3.80 m]
  kragarm_rechts: 1.20 m
  lasten:
    - {einwirkung: G, q: 12 kN/m}
    - {einwirkung: Q, q: 6 kN/m}
