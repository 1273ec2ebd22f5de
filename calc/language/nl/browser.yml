menu: Menu
search: Zoeken
no_search: Zoeken werkt alleen via een webserver, en deze site is uit een map geopend. Binnen een pagina zoekt u met Ctrl+F.
derivation: Afleiding
derivation_in: Afleiding · {annex}
not_found: Afleiding niet gevonden
not_loaded: De afleiding van {name} bestaat niet of kon niet worden geladen.
back: Terug
close: Sluiten
meaning: Betekenis
formula: Formule
filled: Ingevuld
unrounded: Onafgerond
rounding: Afronding
input: Invoer
reason: Reden
assumption: Aanname
source: Bron
origin: Herkomst
publication: Publicatie
missing: Niet na te rekenen
published: Gepubliceerd
operands: Berekend uit
to_inputs: Naar het overzicht van de invoer
to_formula: Naar de formule in de tekst
permalink: Vast adres van deze afleiding
unfold: Toon waaruit {label} volgt
unfold_more: Verder uitklappen
cite: Citeer
cite_place: Citeer {place}
citation: '{annex}, {place}, versie {version}, {address}'
copy_table: Kopieer voor Excel
copy_formula: Kopieer voor Word
copied: Gekopieerd
not_copied: De browser staat kopiëren niet toe.
more_columns: ← Schuif voor meer kolommen
too_large: de uitkomst is te groot
no_solution: de vergelijking heeft geen oplossing
no_value: de formule heeft voor deze waarden geen uitkomst
nothing_left: er blijft niets over om mee te rekenen
zero_denominator: de noemer is nul
not_a_number: Vul een getal in, zoals 2,5.
without_unit: Vul een getal in zonder {unit}.
ambiguous: Bedoelt u {first} of {second}?
too_many_digits: Dit getal heeft te veel cijfers.
needed: De berekening kan niet zonder {label}.
undefined: '{label} is niet te berekenen: {cause}.'
out_of_range: '{label} komt uit op {value}. {allowed}'
no_result: Met deze invoer is geen uitkomst te berekenen.
ignored: 'Uit het adres is niet herkend en niet gebruikt: {parts}.'
