- pos: R1
  titel: Geländerpfosten
  typ: rechnung
  zeilen:
    - {text: Lasten und Maße, formel: "q_k = 0,50 kN/m"}
    - e = 1,20 m
    - h = 1,00 m
    - W = 5,5 cm³
    - {text: Biegung am Fuß, formel: "M_Ed = 1,5 * q_k * e * h", einheit: kNm}
    - sigma = M_Ed / W
    - {text: Biegespannung, nachweis: sigma <= 235 N/mm²}
