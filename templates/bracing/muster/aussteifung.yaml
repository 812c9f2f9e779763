- pos: A1
  typ: aussteifung
  beton: C25/30
  grundriss: {x: [0 m, 18,00 m], y: [0 m, 12,00 m]}
  geschosse:
    - {name: EG, hoehe: 3,50 m, F_V: 2600 kN}
    - {name: OG, hoehe: 3,20 m, F_V: 2000 kN}
  waende:
    - {name: W1, richtung: y, l: 4 m, t: 25 cm, x: 0,125 m, y: 6 m}
    - {name: W2, richtung: x, l: 3,50 m, t: 25 cm, x: 6 m, y: 0,125 m}
    - name: K1
      segmente:
        - {von: [13,00 m, 8,00 m], bis: [13,00 m, 11,00 m], t: 20 cm}
        - {von: [13,00 m, 11,00 m], bis: [15,50 m, 11,00 m], t: 20 cm}
        - {von: [15,50 m, 11,00 m], bis: [15,50 m, 8,00 m], t: 20 cm}
  schiefstellung: {m: 8}
  horizontallasten:
    - {name: Wy, einwirkung: W, geschoss: EG, H_y: 47 kN}
    - {name: Wy, einwirkung: W, geschoss: OG, H_y: 23 kN}
