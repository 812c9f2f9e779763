typen: [rechnung]

nachweise:
  nachweis: {name: Eigener Nachweis, abhilfe: Die Beanspruchung verringern oder den Widerstand erhöhen.}
