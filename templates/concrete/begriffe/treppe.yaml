typen: [treppe]

nachweise:
  querkraft: {name: Querkraft, abhilfe: Die Platte dicker ausführen oder mehr Längsbewehrung einlegen.}
  laufschlankheit: {name: Schlankheit des Laufs unter Druck, abhilfe: Die Platte dicker ausführen.}
  knickverankerung: {name: Verankerung am Knick, abhilfe: Dünnere Stäbe in engerem Abstand vorgeben oder das obere Podest verlängern.}

formelzeichen:
  a: Auftritt; beim Brandschutz Achsabstand der Bewehrung
  alpha: Neigung des Laufs
  f_v: lotrechte Durchbiegung der geneigten Platte
  g_Lauf: Eigengewicht der Laufplatte je Grundfläche
  g_Podest: Eigengewicht des Podests
  g_Stufen: Eigengewicht der Stufen je Grundfläche
  H: Höhe des Laufs
  l_ax: Länge der Achse von Auflager zu Auflager
  l_L: Länge des Laufs im Grundriss
  l_o: Länge des oberen Podests
  l_u: Länge des unteren Podests
  n: Zahl der Steigungen; bei der Schlankheit bezogene Längskraft
  s: Steigung; bei der Bewehrung Stababstand
  tan alpha: Steigungsverhältnis
