# Branches that other cases do not reach. Values by hand:
# F1: a negative moment overturns too. 1,5·40 = 60 kNm exceed 0,9·(50 + 25·0,5·1,5²)·0,75 = 52,7 kNm.
# F2: an eccentricity along y alone leaves the kern: 300·0,3/(300 + 25·0,5·1,5²) = 0,274 m, and b/6 = 0,25 m.
# S1: the longer of two spans is the buckling length. With I_y = 1943 cm⁴, N_cr,y = π²·21000·1943/800² = 629 kN.
# B1: the strut carries the whole shear of 1,35·250·2 = 675 kN, not the 456 kN at d from the face. With
#     z = 50 − 3 − 3 = 44 cm it resists at most 0,25·0,44·0,75·14167/2 = 584 kN.
#
# expect F1 kippen fails
# expect F2 kernweite_1 fails
# expect S1 N_cr_y.feld1 = 629 kN ±0.5%
# expect B1 druckstrebe.A.rechts fails
format: 1
projekt: {titel: Verzweigungen}
einwirkungen:
  G: {art: ständig}
  W: {art: wind}
vorgaben:
  beton: C25/30
  einzelfundament: {exposition: XC2, sohlwiderstand: 400 kN/m², b_x: 1.5 m, b_y: 1.5 m, h: 50 cm, c_x: 30 cm, c_y: 30 cm}
positionen:
  - {pos: F1, typ: einzelfundament, lasten: [{einwirkung: G, F: 50 kN}, {einwirkung: W, M_x: -40 kNm}]}
  - {pos: F2, typ: einzelfundament, lasten: [{einwirkung: G, F: 300 kN, e_y: 30 cm}]}
  - {pos: S1, typ: stahltraeger, profil: IPE 200, stahl: S235, halterung: durchgehend, felder: [8 m, 2 m], lasten: [{einwirkung: G, q: 1 kN/m}, {einwirkung: G, N: -300 kN}]}
  - {pos: B1, typ: stahlbetonbalken, b: 25 cm, h: 56 cm, d: 50 cm, c_vl: 30 mm, exposition: XC1, eigengewicht: nein, auflagerbreite: 30 cm, felder: [4 m], lasten: [{einwirkung: G, q: 250 kN/m}]}
