- pos: V1
  titel: Verankerung der Feldbewehrung
  typ: verankerung
  beton: C25/30
  durchmesser: 16 mm
  verbund: gut
  ende: gerade
  A_s_req: 3,5 cm²
  A_s_prov: 6,03 cm²
