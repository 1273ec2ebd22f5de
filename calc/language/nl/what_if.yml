published:
  heading: Gepubliceerd
  short: Gepub.
  beside: (gepubliceerd {figure})
original:
  heading: Oorspronkelijk
  short: Oorsp.
  beside: (oorspronkelijk {figure})
no_script: Zonder JavaScript staan hier de invoer en de uitkomsten van de bijlage zelf. Andere invoer doorrekenen kan
  ook in <a href='{workbook}'>het rekenmodel (Excel)</a>.
was: (was {value})
was_empty: (was leeg)
counts: '{dimension}: telt mee'
results: Uitkomsten
now: Nu
underlined: Een uitkomst die door uw wijzigingen anders luidt, is onderstreept.
inputs: Invoer
reset: Herstel
