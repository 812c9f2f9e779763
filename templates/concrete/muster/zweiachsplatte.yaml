- pos: D2
  titel: Decke über zwei Räumen
  typ: zweiachsplatte
  platten:
    - name: P1
      l_x: 5,00 m
      l_y: 6,00 m
      nachbarn: {rechts: P2}
    - name: P2
      l_x: 4,20 m
      l_y: 6,00 m
  auflagerbreite: 24 cm
  h: 18 cm
  beton: C25/30
  exposition: XC1
  lasten:
    - {einwirkung: G, q: 1,50 kN/m²}
    - {einwirkung: Q, q: 2,70 kN/m²}
