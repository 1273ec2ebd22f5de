sheet:
  results: Uitkomsten
  introduction: Toelichting
  inputs: Invoer
  calculation: Berekening
  terms: Tussenstappen
  equations: Vergelijkingen
  check: Controle
title:
  inputs: Invoer, met soort en bron
  calculation: Berekening
  terms: Lange sommen, term voor term
  equations: Vergelijkingen, stap voor stap opgelost met de methode van Newton
  check: Controle van de gepubliceerde cijfers
legend:
  input: 'Invoer: waargenomen of vastgesteld'
  assumed: 'Invoer: aanname, of door ons aangenomen decimalen achter een gedrukt cijfer'
  obtained: 'Invoer: geschat uit een reeks of uit een andere bijlage'
name: Naam
on_sheet: Blad
on_own_sheet: Deze lange tabel staat op het blad {sheet}.
formula: Formule
solution_of: Oplossing van {equation}
same: ja
not_same: nee
unknown: onbekend
reconstruction_of: 'Reconstructie van: {publication}'
departs: Met de huidige invoer wijken de uitkomsten af van de publicatie.
made_with: Gemaakt met Bijlage {version}; vingerafdruk van gegevens en formules {fingerprint}.
use: Gebruik
not_available: '#N/B betekent dat invoer niet is gepubliceerd. Wie die invult, krijgt ook de uitkomsten.'
part_of_formula: deel van de formule
step: Stap
at_step: '{label}, stap {step}'
solution: Oplossing, mits beide leden gelijk zijn
reading:
  change: Wijzig een gekleurde cel op het blad Invoer, en alles wat daarop rust wordt opnieuw berekend.
  formulas: De formules zijn dezelfde als die van de bijlage. Er zijn geen macro's.
  decimals: Er wordt alleen afgerond waar een formule dat zegt; een cel bevat meer decimalen dan zij toont.
  rounding: 'Een afrondingsstap rondt twee keer af: de eerste keer haalt alleen rekenruis weg.'
  basis_points: 'Basispunten staan hier als percentage: 10 basispunten is 0,10%.'
  names: Een grootheid heeft een naam voor uw eigen formules, zoals gearing; in een korte tabel ook elk cijfer, zoals gearing_low.
results_use: Dit blad toont alleen. Wijzig een gekleurde cel op het blad Invoer, of overschrijf een formule op het blad
  Berekening, en zie hier het verschil. Klik op een grootheid om naar haar cel te gaan. Een verschil tussen percentages is
  in procentpunten.
no_results: Deze bijlage berekent niets. Haar cijfers staan op het blad Invoer.
parameters: Parameters en tussenuitkomsten
result_heads: [Naam, Nu, Oorspronkelijk, Verschil]
check_heads: [Cijfer, Vindplaats, Gepubliceerd, Berekend, Nu gelijk na afronding, Oordeel bij de gedrukte invoer,
  Toelichting]
equation_heads: [Benadering, Linkerlid, Rechterlid, 'Benadering + 0,000001', Verschil van de leden daar]
unrounded:
  one: Eén invoerwaarde heeft meer decimalen dan zijn gedrukt. Dat is onze aanname; het blad Invoer noemt de gedrukte waarde.
  other: '{count} invoerwaarden hebben meer decimalen dan zijn gedrukt. Dat is onze aanname; het blad Invoer noemt de
    gedrukte waarden.'
