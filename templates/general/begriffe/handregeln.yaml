typen: []

formelzeichen:
  M_H: Moment nach einer Handregel, nur zum Vergleich
