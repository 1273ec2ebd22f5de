home: Bijlagen
chapter: hoofdstuk {number}
section: paragraaf {number}
paragraph: alinea {number}
paragraph_link: Alinea {number}
covers:
  one: "randnummer {numbers}"
  other: "randnummers {numbers}"
own_paragraph: eigen toelichting
footnote: Voetnoot {number}
back_from_footnote: Terug naar de tekst bij voetnoot {number}
ids:
  formule: formule
  alinea: alinea
patterns:
  appendix: Bijlage
  several: '[–,]| en '
  numbered: tabel|figuur|formules?|hoofdstuk|paragraaf|alinea|randnummers?|voetnoot|artikel|bijlage|p\.
  unit: procent(?:punt(?:en)?)?|percent|basispunt(?:en)?|bps?|euro(?:'s|cent)?|EUR|dollar|miljoen|miljard|mln|mld
  cited: (?:sub)?paragra(?:af|fen)|par\.|hoofdstuk(?:ken)?|artikel(?:en)?|art\.|randnummers?|secties?|tabel(?:len)?|figu(?:ur|ren)|bijlagen?|formules?|versie|nr\.|nummer|onderdeel|lid|overweging|r\.o\.|sections?|articles?|version
  joining: en|of|tot\s+en\s+met|t/m|tot|and|to
  currency: EUR
  price_level: euro's
footnotes: Voetnoten
