typen: [schiefstellung]

formelzeichen:
  F: Last einer Decke auf ein Bauteil
  F_V: lotrechte Last eines Geschosses
  H: Gebäudehöhe
  H_fd: Kraft in der Scheibe
  m: Zahl der mitwirkenden Bauteile
  n: Anzahl
  N_lim: Längskraft, ab der ein Bauteil mitwirkt
  N_m: mittlere Längskraft
  alpha_h: Abminderung für die Höhe
  alpha_m: Abminderung für die Zahl der Bauteile
  Delta H: Ersatzkraft aus der Schiefstellung
  Sigma F: Summe der Lasten einer Decke
  Sigma N: Summe der Längskräfte
  Sigma N_a: Längskräfte über der Scheibe
  Sigma N_b: Längskräfte unter der Scheibe
  theta_fd: Schiefstellung für die Scheibe
  theta_i: Schiefstellung
