verdict:
  exact: gelijk
  rounding: afrondingsverschil
  differs: wijkt af
  not_recomputable: niet na te rekenen
heading:
  differs: Cijfers die afwijken
  rounding: Afrondingsverschillen
  not_recomputable: Cijfers die niet zijn na te rekenen
  exact: Cijfers die gelijk zijn
  unrounded: Aangenomen onafgeronde invoer
gone: Dit cijfer komt in de berekening niet meer voor.
unexplained: Dit verschil is niet toegelicht.
instead: '{value} in plaats van {printed}'
with_input: met {changes} voor ‘{label}’
gives: '{inputs} is de uitkomst {printed}.'
gives_rounded: '{inputs} is de uitkomst {result}, afgerond {printed}.'
no_rounding: Afronding van de invoer speelt hier geen rol.
bounded: 'Afronding van de invoer verklaart het verschil niet: de uitkomst blijft tussen {low} en {high}.'
nothing:
  unpublished: 'Er valt niets te controleren: bij deze bijlage horen geen gepubliceerde cijfers.'
  fictional: 'Er valt niets te controleren: de geraadpleegde tekst van de publicatie bevat geen uitkomsten. De cijfers
    in deze bijlage zijn berekend uit fictieve gegevens en zijn met geen besluit te vergelijken.'
  unrecorded: 'Er valt niets te controleren: voor deze bijlage zijn geen gepubliceerde uitkomsten vastgelegd.'
figure: Cijfer en vindplaats
printed: Gedrukt
computed: Uit gedrukte invoer
departs: De berekening wijkt van de publicatie af op punten die niet zijn toegelicht.
about_differences: Een afwijking hoeft geen rekenfout van de opsteller te zijn. Zij kan ook voortkomen uit een zetfout,
  uit de omzetting van de publicatie naar de geraadpleegde tekst of uit een rekenstap die de publicatie niet noemt.
circa: circa {figure}
circa_words: circa|ca\.?|ongeveer|ongev\.|rond de|rond|zo['’]n|±|~|≈
read_as: ‘{printed}’ is gelezen als een waarde tussen {low} en {high}.
with_inputs: met {count} invoerwaarden die elk binnen hun afronding zijn verschoven
printed_for: '{printed} voor ‘{label}’'
other_figures: '{count} andere cijfers'
follows: 'Dit cijfer volgt als verder wordt gerekend met wat ervoor is gedrukt: {figures}.'
restates: Dit cijfer herhaalt de {printed} die elders is gedrukt.
conflict: 'Geen invoer binnen de afronding geeft dit cijfer samen met wat verder is gedrukt: {figures}. Welk van deze
  cijfers niet klopt, is daarmee niet gezegd.'
impossible: Geen invoer binnen de afronding geeft dit cijfer.
not_found: Binnen de afronding van de invoer zijn geen waarden gevonden die dit cijfer samen met de andere geven. Dat zij
  niet bestaan, is niet bewezen; daarom telt het niet als afwijking.
not_found_with: 'Er is geen invoer gevonden die dit cijfer geeft samen met {figures}. Dat die niet bestaat, is niet
  bewezen; daarom telt het niet als afwijking.'
other_method: 'De rekenwijze is een andere dan die van deze bijlage, of is niet bekend. {reason}.'
introduction: Dit hoofdstuk zet de afgeleide cijfers in de geraadpleegde tekst van de publicatie naast de cijfers die
  uit de gedrukte invoer volgen. Een cijfer dat op meer plaatsen staat, telt op elke plaats mee.
counts: 'Met alleen de gedrukte invoer is de telling: {exact} gelijk, {rounding} met een afrondingsverschil, {differs}
  afwijkend en {not_recomputable} niet na te rekenen.'
causes:
  one: Wat afwijkt, heeft één oorzaak.
  other: Wat afwijkt, heeft {count} oorzaken.
cause: Oorzaak {number}.
no_note: Deze oorzaak is niet nader beschreven.
followers:
  one: 'Daaruit volgt:'
  other: 'Daaruit volgen:'
consistent:
  one: 'Dit cijfer volgt wel uit andere gedrukte cijfers:'
  other: 'Deze cijfers volgen wel uit andere gedrukte cijfers:'
about_rounding: 'Deze verschillen hebben één oorzaak: waargenomen invoer is afgerond gedrukt. De werkelijke waarde kan tot
  een halve eenheid van het laatste cijfer hoger of lager zijn, en dat is genoeg om op het gedrukte cijfer uit te komen.'
result_holds: De gedrukte uitkomst van {printed} voor ‘{figure}’ houdt stand.
result_rounding: Wie met de afgeronde invoer rekent, vindt {computed}. Dat is geen correctie, want binnen de afronding bestaat
  invoer die {printed} geeft.
in_annex: De bijlage zelf geeft {figure}, want zij rekent met de onafgeronde invoer die wij aannemen.
about_unrounded: Deze bijlage rekent met de volgende waarden, die afgerond gelijk zijn aan de gedrukte invoer. Zij zijn onze
  aanname, één mogelijkheid uit vele, en niet de cijfers van de opsteller. Geen oordeel in dit hoofdstuk rust erop.
as_printed: Met deze waarden komt de berekening voor {count} van de {total} na te rekenen cijfers uit op wat is gedrukt.
lost:
  one: Eén cijfer dat met de gedrukte invoer gelijk is, is dat met deze waarden niet.
  other: '{count} cijfers die met de gedrukte invoer gelijk zijn, zijn dat met deze waarden niet.'
input: Invoer
assumed_and_printed: Onze aanname (gedrukt)
equal:
  one: Op één plaats geeft de gedrukte invoer het gedrukte cijfer, op evenveel decimalen afgerond.
  other: Op {count} plaatsen geeft de gedrukte invoer het gedrukte cijfer, op evenveel decimalen afgerond.
distinct:
  one: Zonder herhalingen is dat één getal.
  other: Zonder herhalingen zijn dat {count} getallen.
by_assumption:
  one: Op één plaats is dat te danken aan een afrondingsstap die wij hebben aangenomen.
  other: Op {count} plaatsen is dat te danken aan een afrondingsstap die wij hebben aangenomen.
in_workbook: Het rekenmodel noemt elk cijfer met zijn vindplaats.
