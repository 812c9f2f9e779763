- pos: I1
  typ: schiefstellung
  hoehe: 7,20 m
  geschosse:
    - {name: EG, lasten: [600 kN, 1100 kN, 700 kN]}
    - {name: OG, lasten: [400 kN, 800 kN, 500 kN]}
