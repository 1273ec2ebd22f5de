mark: '[vertrouwelijk]'
member: '[vertrouwelijk] {number}'
key: vertrouwelijk-{number}
disclosed: 'Berekend uit vertrouwelijke gegevens, en openbaar om deze reden: {reason}'
rests_on: Dit cijfer is vertrouwelijk, of het rust op vertrouwelijke gegevens
not_filled: De ingevulde formule bevat vertrouwelijke gegevens en is daarom weggelaten.
no_sensitivity: Deze {result} is vertrouwelijk. De gevoeligheid ervan is daarom weggelaten.
public:
  label: Openbare versie
  text: Dit is de openbare versie. Waar vertrouwelijke gegevens zijn weggelaten, staat [vertrouwelijk].
confidential:
  label: Vertrouwelijk
  text: Dit is de vertrouwelijke versie. Zij mag niet openbaar worden gemaakt.
