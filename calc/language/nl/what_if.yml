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
main: Belangrijkste parameters
other_inputs: Overige invoer
computed: Tussenuitkomsten
computed_hint: Een schuin getal is berekend. Vult u zelf een waarde in, dan wordt daarmee verder gerekend, zonder afronding.
  Maak het veld leeg om weer de formule te volgen.
is_computed: berekend; vul een waarde in om die vast te zetten
idle: 'Deze parameters staan er ter informatie en werken niet door in de vastgestelde uitkomst: {labels}.'
period_revenue: Inkomsten over de periode
sector_revenue: Inkomsten van de sector over de periode
sector: Sector
revenue_means: De inkomsten zijn de som van de toegestane inkomsten van alle jaren, niet contant gemaakt.
changed: Wat is gewijzigd
before: Voor
after: Na
difference: Verschil
changes: Wijzigingen
steps: Tussenuitkomsten die meebewegen
before_means: Onder ‘Voor’ staat de berekening van deze bijlage. Het verschil is dat van de getoonde cijfers. Dit scenario
  is van de lezer en hoort niet bij de bijlage.
address: 'Adres van dit scenario:'
print: Druk af
summary:
  set: vastgezet
  idle: werkt niet door in de uitkomst
  counts: telt mee
  left_out: weggelaten
