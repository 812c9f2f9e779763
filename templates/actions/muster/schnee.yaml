- pos: S1
  typ: schnee
  zone: 2
  gelaendehoehe: 420 m
  dachform: satteldach
  dachneigung: 38°
  schneefang: ja
  ueberhang: ja
