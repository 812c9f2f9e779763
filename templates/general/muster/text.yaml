- pos: T1
  titel: Hinweise zur Ausführung
  typ: text
  text: |
    Die Decken bleiben **28 Tage** unterstützt. Die Überhöhung beträgt $l/300$.

    | Bauteil | Ausschalfrist |
    |:--|--:|
    | Wände | 3 Tage |
