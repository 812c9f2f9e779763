# Table values and a cap that other cases do not reach. Values by hand:
# C1: wind leads and category C goes with it at ψ0 = 0,7, so M = (1,5·10 + 1,5·0,7·4)·4²/8 = 38,4 kNm.
# H1: k_mod of a medium-term load in service class 3. H2: k_mod of storage, which is long-term, in class 1.
# D1: the cover of XD3 is 55 mm, which leaves d = 200 − 55 − 10/2 = 140 mm.
# Q1: Ø20/10 at d = 13 cm are 2,4 %, of which 2 % count: V_Rd,c = 0,15/1,5·2·(100·0,02·30)^(1/3)·130 = 101,8 kN/m.
#
# expect C1 M_Ed.feld1 = 38.4 kNm ±0.1%
# expect H1 k_mod.feld1 = 0.65 ±0.1%
# expect H2 k_mod.feld1 = 0.70 ±0.1%
# expect D1 d.feld1 = 14.0 cm ±0.1%
# expect Q1 V_Rd_c.A.rechts = 101.8 kN/m ±0.2%
format: 1
projekt: {titel: Tabellenwerte}
einwirkungen:
  G: {art: ständig}
  QA: {art: nutzlast, kategorie: A}
  QC: {art: nutzlast, kategorie: C}
  QE: {art: nutzlast, kategorie: E}
  W: {art: wind}
positionen:
  - {pos: C1, typ: traeger, felder: [4 m], lasten: [{einwirkung: W, q: 10 kN/m}, {einwirkung: QC, q: 4 kN/m}]}
  - {pos: H1, typ: holzbalken, holz: C24, nutzungsklasse: 3, b: 12 cm, h: 24 cm, felder: [3 m], lasten: [{einwirkung: QA, q: 3 kN/m}]}
  - {pos: H2, typ: holzbalken, holz: C24, b: 12 cm, h: 24 cm, felder: [3 m], lasten: [{einwirkung: QE, q: 3 kN/m}]}
  - {pos: D1, typ: stahlbetonplatte, felder: [3 m], h: 20 cm, beton: C35/45, exposition: XD3, bewehrung: {feld1: Ø10/10}, lasten: [{einwirkung: QA, q: 2 kN/m²}]}
  - {pos: Q1, typ: stahlbetonplatte, felder: [2 m], h: 17 cm, c_nom: 30 mm, beton: C30/37, exposition: XC1, bewehrung: {feld1: Ø20/10}, lasten: [{einwirkung: QA, q: 20 kN/m²}]}
