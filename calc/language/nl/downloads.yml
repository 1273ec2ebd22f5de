delimiter: ;
computed: berekend
unit:
  fraction: fractie
  number: getal
  euro: euro
  pound: pond
  dollar: dollar
heads: [naam, omschrijving, waarde, eenheid, weergave, soort, bron, opmerking]
workbook: Het rekenmodel (Excel)
csv: Alle cijfers (CSV)
json: Alle cijfers (JSON)
attached: Het rekenmodel (Excel), met de invoer en de berekening in werkende formules, is als bestand aan deze PDF gehecht.
  De website biedt alle cijfers ook als CSV en JSON.
workbook_holds: de invoer met bronnen en de berekening in werkende formules.
csv_holds: onafgerond, met puntkomma's en decimale komma's.
json_holds: voor eigen programma's.
