title: Toelichting bij ‘{title}’
download: Download de toelichting (PDF)
link: Toelichting
link_of: Toelichting bij {title} (PDF)
of_companion: Wat wij over deze bijlage opmerken, staat in <a href='{other}'>een afzonderlijke toelichting</a>.
differs: Een † staat bij een uitkomst die de publicatie op ten minste één plaats anders geeft.
as_published: Een cijfer dat niet is na te rekenen, staat er zoals het is gepubliceerd.
of_annex: Dit is onze toelichting. Zij maakt geen deel uit van <a href='{other}'>de bijlage zelf</a>.
rounded: De afronding is onze aanname.
elsewhere: Deze lijst telt {count} cijfers en staat alleen op de website en in het rekenmodel.
remarks: Opmerkingen bij de tekst
about_remarks: Deze opmerkingen zijn de onze. Zij volgen de hoofdstukken van de bijlage, die er met hun nummer naar verwijst.
remark: opmerking {number}
our_remark: Onze opmerking {number}
remark_on: Onze opmerking {number}, bij {subject}
