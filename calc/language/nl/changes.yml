was: '(was: {figure})'
new: (nieuw)
lapsed: vervallen
more:
  one: en nog {count} cijfer
  other: en nog {count} cijfers
setting: Instelling {name}
given: invoer
equal_to: gelijk aan ‘{label}’
holds_for: 'voor {members}: {formula}'
earlier: Eerdere versie
now: Deze versie
compared_with: 'Deze versie is vergeleken met: {title}.'
same_inputs: De invoer is niet gewijzigd.
same_text: De tekst is niet gewijzigd.
no_text: Van die versie zijn alleen de cijfers opgenomen, zodat de tekst niet is vergeleken.
inputs: Gewijzigde invoer
formulas: Gewijzigde berekening
computed: Gewijzigde uitkomsten
effects: '{result}: de bijdrage van elke wijziging'
cause: Oorzaak
other: Methode, nieuwe en vervallen invoer
rounding: Afronding
in_points: De bijdragen zijn procentpunten.
method: Wat een wijziging doet, hangt af van de wijzigingen ervoor; elke bijdrage is daarom een gemiddelde over volgordes.
  Onafgerond tellen de bijdragen precies op tot het verschil.
text: Gewijzigde tekst
legend: Nieuwe tekst is onderstreept, en vervallen tekst is doorgehaald.
paragraph:
  added: Alinea {number} is nieuw.
  removed: Alinea {number} van de eerdere versie is vervallen.
  changed: Alinea {number} is gewijzigd.
earlier_number: Zij had nummer {number}.
renumbered: 'Deze alinea’s hebben alleen een ander nummer gekregen:'
footnote: '[voetnoot: {text}]'
