delimiter: ','
computed: computed
unit:
  fraction: fraction
  number: number
  euro: euro
  pound: pound
  dollar: dollar
heads: [name, description, value, unit, shown, kind, source, remark]
workbook: The workbook (Excel)
csv: All figures (CSV)
json: All figures (JSON)
attached: The workbook (Excel), with the inputs and the calculation in live formulas, is attached to this PDF as a file.
  The website also offers all figures as CSV and JSON.
workbook_holds: the inputs with their sources, and the calculation in live formulas.
csv_holds: unrounded, separated by commas, with decimal points.
json_holds: for programs of your own.
