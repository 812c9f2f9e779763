- pos: F1
  titel: Fundament unter der Innenwand
  typ: streifenfundament
  wanddicke: 24 cm
  beton: C25/30
  exposition: XC2
  sohlwiderstand: 280 kN/m²
  lasten:
    - {einwirkung: G, F: 170 kN/m}
    - {einwirkung: Q, F: 60 kN/m}
