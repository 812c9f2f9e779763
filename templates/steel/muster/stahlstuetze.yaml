- pos: ST2
  titel: Stahlstütze
  typ: stahlstuetze
  profil: HEA
  stahl: S235
  hoehe: 3.00 m
  lasten:
    - {einwirkung: G, F: 120 kN, e_x: 0.05 m}
    - {einwirkung: Q, F: 60 kN, e_x: 0.05 m}
  querlasten:
    - {einwirkung: W, q: 1.5 kN/m}
