kind:
  observed: waargenomen
  adopted: vastgesteld
  assumed: aanname
pinned: in dit scenario vastgezet
unpublished: niet gepubliceerd
borrowed: ‘{label}’ uit ‘{title}’
absent: 'ontbreekt: {missing}'
lacking: 'Hiervoor ontbreekt: {missing}'
decimals:
  one: '{count} decimaal'
  other: '{count} decimalen'
multiples: veelvouden van {step}
rounded: 'Afgerond op {places} ({kind}: {source})'
then_rounded: '{formula}, afgerond op {places}'
limit:
  minimum: ten minste {value}
  above: groter dan {value}
  maximum: ten hoogste {value}
  below: kleiner dan {value}
allowed: De waarde moet {limits} zijn.
any_number: De waarde moet een getal zijn.
see_workbook: '{source}; herkomst in het rekenmodel'
values: '{count} waarden'
title: Invoer, met soort en bron
kind_heading: Soort
source_heading: Bron of reden
absent_title: Gegevens die ontbreken
absent_what: Wat ontbreekt
absent_for: Nodig voor
lowest: 'laagste:'
highest: 'hoogste:'
kinds: 'Waargenomen: gemeten, en bekend tot op het laatste gegeven cijfer. Vastgesteld: in de bron gekozen, en daarom
  exact. Aanname: een eigen keuze voor deze berekening.'
long_tables: Lange tabellen staan volledig op de website en in het rekenmodel.
all_values: Alle waarden
in_full: '{label}: alle waarden'
steps: Afrondingsstappen
rounded_to: Afgerond op
other_results: Met alle andere uitkomsten is onafgerond verder gerekend. Ligt een uitkomst precies in het midden, dan
  wordt zij naar boven afgerond, en een negatieve uitkomst naar beneden.
no_steps: 'De berekening kent geen afrondingsstappen: cijfers zijn alleen afgerond om ze te tonen.'
formulas_in_workbook: Het rekenmodel geeft de formule van elk berekend cijfer, ook waar de tekst die niet afdrukt.
other_formulas: Formules die de tekst niet afdrukt
calculation: Berekening
unrounded: 'Gedrukt is {printed}. Wij rekenen met {value}: onze aanname, één mogelijkheid uit vele, en geen cijfer van de
  opsteller'
rests_on_unrounded: Dit cijfer rust op invoer met meer decimalen dan zijn gedrukt, en die zijn onze aanname.
some_unrounded:
  one: Voor één invoerwaarde rekenen wij met meer decimalen dan hier staan. Dat is onze aanname, één mogelijkheid uit vele.
  other: Voor {count} invoerwaarden rekenen wij met meer decimalen dan hier staan. Dat is onze aanname, één mogelijkheid
    uit vele.
