locale: en-GB
copy: This is a copy for comment and delivery. Changes to this file do not reach the calculation, the website or the PDF.
download: Download the text (Word)
downloads: The website offers the workbook (Excel), with the inputs and the calculation in working formulas, and all figures as CSV and JSON.
styles:
  paragraph: Numbered Paragraph
  sender: Organisation
  notice: Notice
  formula_title: Formula Title
  equation: Equation
  formula_note: Formula Note
  legend: Formula Legend
  source: Source
  table: Table of Numbers
  table_text: Table Text
  table_heading: Table Header
  rule: Dividing Line
  reference: Reference
  remark: Remark
  warning: Warning
  symbol: Symbol
