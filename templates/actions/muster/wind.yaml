- pos: W1
  typ: wind
  zone: 2
  lage: binnenland
  h: 9,20 m
  l_x: 10,00 m
  l_y: 14,00 m
  dachform: satteldach
  dachneigung: 38°
