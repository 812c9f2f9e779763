- pos: T1
  titel: Treppenlauf mit Podesten
  typ: treppe
  h: 20 cm
  steigungen: 8
  steigung: 17,5 cm
  auftritt: 28 cm
  podest_unten: 1,10 m
  podest_oben: 1,00 m
  auflagerbreite: 20 cm
  beton: C25/30
  exposition: XC1
  lasten:
    - {einwirkung: G, titel: Belag der Stufen, q: 1,50 kN/m², bereich: lauf}
    - {einwirkung: G, titel: Belag der Podeste, q: 1,20 kN/m², bereich: podeste}
    - {einwirkung: Q, titel: Nutzlast T1, q: 3,00 kN/m²}
