- pos: D1
  titel: Decke über dem Erdgeschoss
  typ: stahlbetonplatte
  felder: [4,50 m, 4,20 m]
  auflagerbreite: 24 cm
  h: 20 cm
  beton: C25/30
  exposition: XC1
  lasten:
    - {einwirkung: G, q: 1,50 kN/m²}
    - {einwirkung: Q, q: 2,70 kN/m²}
