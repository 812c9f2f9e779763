- pos: A1
  titel: Positionsplan
  typ: anlage
  datei: anlagen/positionsplan.pdf
  seiten: 1
