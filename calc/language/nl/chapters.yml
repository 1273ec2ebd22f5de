home: Bijlagen
chapter: hoofdstuk {number}
section: paragraaf {number}
paragraph: alinea {number}
paragraph_link: Alinea {number}
covers:
  one: "randnummer {numbers}"
  other: "randnummers {numbers}"
own_paragraph: door ons toegevoegd
footnote: Voetnoot {number}
back_from_footnote: Terug naar de tekst bij voetnoot {number}
ids:
  formule: formule
  alinea: alinea
  opmerking: opmerking
patterns:
  appendix: Bijlage
  several: '[–,]| en '
  numbered: tabel|figuur|formules?|hoofdstuk|paragraaf|alinea|randnummers?|opmerking|voetnoot|artikel|bijlage|p\.
  unit: procent(?:punt(?:en)?)?|percent|basispunt(?:en)?|bps?|euro(?:'s|cent)?|EUR|dollar|miljoen|miljard|mln|mld
  cited: (?:sub)?paragra(?:af|fen)|par\.|hoofdstuk(?:ken)?|artikel(?:en)?|art\.|randnummers?|secties?|tabel(?:len)?|figu(?:ur|ren)|bijlagen?|formules?|versie|nr\.|nummer|onderdeel|lid|overweging|r\.o\.|rov\.|punt(?:en)?|vol\.|no\.|pp?\.|blz\.|afl\.|zaak(?:nummer)?|kenmerk|kamerstuk(?:ken)?(?:\s+I{1,2})?(?:\s+\d{4}[/–-]\d+,)?|chapters?|tables?|figures?|sections?|articles?|version
  joining: en|of|tot\s+en\s+met|t/m|tot|and|to
  currency: EUR
  price_level: euro's
  numeral: (?:een\s+)?(?:half|halve|kwart)|één|anderhalf|anderhalve|nul|(?:(?:een|twee|drie|vier|vijf|zes|zeven|acht|negen)[eë]n)?(?:twin|der|veer|vijf|zes|zeven|tach|negen)tig|(?:der|veer|vijf|zes|zeven|acht|negen)?tien|elf|twaalf|(?:twee|drie|vier|vijf|zes|zeven|acht|negen)(?:honderd|duizend|[eë]neenhalf)?|honderd|duizend
  short_unit: pct|proc|mio|mrd|mlrd|promille
  result: (?:x-factor|b[eè]ta|WACC|gearing)(?:\s+(?:is|was|wordt|bedraagt|van))?
footnotes: Voetnoten
admonitions:  # the title of one that has none
  note: Opmerking
  abstract: Samenvatting
  info: Ter informatie
  tip: Tip
  success: Geslaagd
  question: Vraag
  warning: Let op
  failure: Mislukt
  danger: Gevaar
  bug: Fout
  example: Voorbeeld
  quote: Citaat
