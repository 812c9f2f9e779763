- pos: Q1
  titel: Riegel in Feldmitte
  typ: stahlbetonquerschnitt
  b: 30 cm
  h: 50 cm
  beton: C30/37
  exposition: XC1
  nachweise: [biegung, querkraft]
  bemessungswerte: {M_Ed: 200 kNm, V_Ed: 120 kN}
