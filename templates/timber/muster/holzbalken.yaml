- pos: H1
  typ: holzbalken
  titel: Holzbalkendecke
  holz: C24
  felder: [4,20 m, 3,60 m]
  abstand: 62,5 cm
  lasten:
    - {einwirkung: G, titel: Deckenaufbau, q: 1,60 kN/m²}
    - {einwirkung: Q, q: 2,00 kN/m²}
