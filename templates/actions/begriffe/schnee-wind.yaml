typen: [schnee, wind]

formelzeichen:
  A: Geländehöhe (Schnee); Lasteinzugsfläche (Wind)
  B: kleinere Grundrissabmessung des Dachs
  b: Grundrissabstand des Schneefangs
  b_1: Breite des höheren Dachs
  b_2: Breite des tieferen Dachs
  b_s: Grundrisslänge der abrutschenden Dachseite
  C_esl: Beiwert für außergewöhnliche Schneelasten
  c_o: Tabellenwert an der oberen Stützstelle
  c_u: Tabellenwert an der unteren Stützstelle
  c_pe: Außendruckbeiwert
  c_pe,1: Außendruckbeiwert für 1 m²
  c_pe,10: Außendruckbeiwert für 10 m²
  e: Maß für die Einteilung der Windbereiche
  F_s: Kraft auf den Schneefang
  F_s,A: außergewöhnliche Kraft auf den Schneefang
  H_s: Geländehöhe über dem Meer
  h: Höhe des Gebäudes, Sprungs oder Aufbaus
  h_p: Höhe der Attika
  k_H: Erhöhungsfaktor für die Geländehöhe
  l_s: Länge des Schneekeils
  l_x: Grundrissmaß in x-Richtung
  l_y: Grundrissmaß in y-Richtung
  q_b: Basisgeschwindigkeitsdruck der Windzone
  q_p: Böengeschwindigkeitsdruck
  q_p,0: Böengeschwindigkeitsdruck bis 800 m Geländehöhe
  s: Schneelast auf dem Dach
  s_2: Größtwert des Schneekeils
  s_2,A: außergewöhnlicher Größtwert des Schneekeils
  s_A: außergewöhnliche Schneelast auf dem Dach
  s_Ad: außergewöhnliche Schneelast auf dem Boden
  s_e: Last des Schneeüberhangs
  s_e,A: außergewöhnliche Last des Schneeüberhangs
  s_k: Schneelast auf dem Boden
  s_R: Schneelast am Ende des Keils
  t: Anteil zwischen zwei Stützstellen einer Tabelle
  w_e: Winddruck auf die Außenfläche
  z_e: Bezugshöhe, Oberkante des Wandstreifens
  alpha: Dachneigung
  alpha_o: Neigung des höheren Dachs
  gamma: Wichte des Schnees
  eta_p: bezogene Höhe der Attika
  lambda: Verhältnis von Gebäudehöhe und Tiefe in Windrichtung
  mu_1: Formbeiwert des Dachs
  mu_2: Formbeiwert des Schneekeils
  mu_max: Obergrenze des Formbeiwerts
  mu_s: Formbeiwert für abrutschenden Schnee
  mu_w: Formbeiwert für angewehten Schnee
