- pos: W1
  titel: Außenwand im Erdgeschoss
  typ: stahlbetonwand
  h: 20 cm
  hoehe: 3,00 m
  beton: C25/30
  exposition: XC1
  feuerwiderstand: R90
  lasten:
    - {einwirkung: G, F: 280 kN/m, e: 3 cm}
    - {einwirkung: Q, F: 90 kN/m, e: 3 cm}
  querlasten:
    - {einwirkung: W, q: 0,80 kN/m²}
