verdict:
  exact: gelijk
  rounding: afrondingsverschil
  differs: wijkt af
  not_recomputable: niet na te rekenen
meaning:
  exact: Op evenveel decimalen afgerond is het berekende cijfer gelijk aan het gedrukte.
  rounding: De cijfers verschillen, maar de afronding van de gedrukte invoer kan dat verklaren.
  differs: De cijfers verschillen, en de afronding van de invoer verklaart dat niet.
  not_recomputable: Er ontbreekt invoer om het cijfer te berekenen.
heading:
  differs: Cijfers die afwijken
  rounding: Afrondingsverschillen
  not_recomputable: Cijfers die niet zijn na te rekenen
  exact: Cijfers die gelijk zijn
gone: Dit cijfer komt in de berekening niet meer voor.
unexplained: Dit verschil is niet toegelicht.
instead: '{value} in plaats van {printed}'
with_input: met {changes} voor ‘{label}’
gives: '{inputs} is de uitkomst {printed}.'
gives_rounded: '{inputs} is de uitkomst {result}, afgerond {printed}.'
not_found: Binnen de afronding van de invoer zijn geen waarden gevonden die het gedrukte cijfer geven; dat zij niet bestaan,
  is daarmee niet bewezen.
no_rounding: Afronding van de invoer speelt hier geen rol.
bounded: 'Afronding van de invoer verklaart het verschil niet: de uitkomst blijft tussen {low} en {high}.'
in_cells: in {count} cellen
printed_and_computed: Gedrukt en berekend
nothing:
  unpublished: 'Er valt niets te controleren: bij deze bijlage horen geen gepubliceerde cijfers.'
  fictional: 'Er valt niets te controleren: de geraadpleegde tekst van de publicatie bevat geen uitkomsten. De cijfers
    in deze bijlage zijn berekend uit fictieve gegevens en zijn met geen besluit te vergelijken.'
  unrecorded: 'Er valt niets te controleren: voor deze bijlage zijn geen gepubliceerde uitkomsten vastgelegd.'
figure: Cijfer en vindplaats
printed: Gedrukt
computed: Berekend
verdict_heading: Oordeel
count: Aantal
total: Totaal
introduction: Dit hoofdstuk zet de afgeleide cijfers in de geraadpleegde tekst van de publicatie naast de cijfers die
  uit de gedrukte invoer volgen. Een cijfer dat op meer plaatsen staat, telt op elke plaats mee.
departs: De berekening wijkt van de publicatie af op punten die niet zijn toegelicht.
about_differences: Een afwijking hoeft geen rekenfout van de opsteller te zijn. Zij kan ook voortkomen uit een zetfout,
  uit de omzetting van de publicatie naar de geraadpleegde tekst of uit een rekenstap die de publicatie niet noemt.
about_rounding: 'Waargenomen invoer is afgerond gedrukt: de werkelijke waarde kan tot een halve eenheid van het laatste
  cijfer hoger of lager zijn. Bij elk verschil staat een voorbeeld van zulke invoer, die wel het gedrukte cijfer oplevert.
  Elk voorbeeld staat op zichzelf; het zegt niet dat de opsteller juist deze waarden heeft gebruikt.'
