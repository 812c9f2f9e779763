- pos: B1
  titel: Unterzug
  typ: stahlbetonbalken
  felder: [5,50 m]
  auflagerbreite: 30 cm
  b: 25 cm
  h: 50 cm
  beton: C25/30
  exposition: XC1
  lasten:
    - {einwirkung: G, q: 18 kN/m}
    - {einwirkung: Q, q: 7,5 kN/m}
