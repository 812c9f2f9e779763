- pos: F2
  titel: Fundament unter der Innenstütze
  typ: einzelfundament
  c_x: 35 cm
  c_y: 35 cm
  beton: C25/30
  exposition: XC2
  sohlwiderstand: 350 kN/m²
  reibungswinkel: 32,5°
  lasten:
    - {einwirkung: G, F: 800 kN}
    - {einwirkung: Q, F: 350 kN}
    - {einwirkung: W, H_x: 20 kN, M_x: 60 kNm}
