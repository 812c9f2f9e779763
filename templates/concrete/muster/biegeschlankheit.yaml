- pos: BS1
  titel: Biegeschlankheit der Decke
  typ: biegeschlankheit
  system: einfeld
  l: 4,50 m
  b: 1,00 m
  d: 17 cm
  beton: C25/30
  A_s_req: 4,0 cm²
  A_s_prov: 4,24 cm²
  verformungsempfindlich: nein
