home: Annexes
chapter: chapter {number}
section: section {number}
paragraph: paragraph {number}
paragraph_link: Paragraph {number}
covers:
  one: "paragraph {numbers}"
  other: "paragraphs {numbers}"
own_paragraph: added by us
footnote: Footnote {number}
back_from_footnote: Back to the text at footnote {number}
ids:
  formule: formula
  alinea: paragraph
  opmerking: remark
patterns:
  appendix: Annex|Appendix
  several: '[–,]| and '
  numbered: table|figure|formulas?|chapter|section|paragraphs?|footnote|article|annex|appendix|p\.
  unit: per\s?cent(?:age\s+points?)?|pct|basis\s+points?|bps?|pp|euros?|cents?|pounds?|pence|dollars?|EUR|GBP|USD|million|billion|bn
  cited: (?:sub)?paragraphs?|paras?\.?|chapters?|articles?|art\.|(?:sub)?sections?|tables?|figures?|annex(?:es)?|appendi(?:x|ces)|formulas?|equations?|version|no\.|vol\.|pp?\.|points?|case|number|clauses?|recitals?|conditions?|schedules?
  joining: and|or|to
  currency: EUR|GBP|USD
  price_level: euros|pounds|dollars
  numeral: (?:half|a\s+quarter\s+of)\s+a|zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand
  short_unit: pc|mn|mio|per\s+mille
  result: (?:x-factor|beta|WACC|gearing)(?:\s+(?:is|was|becomes|of))?
footnotes: Footnotes
admonitions:  # the title of one that has none
  note: Note
  abstract: Abstract
  info: Info
  tip: Tip
  success: Success
  question: Question
  warning: Warning
  failure: Failure
  danger: Danger
  bug: Bug
  example: Example
  quote: Quote
