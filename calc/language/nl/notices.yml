draft:
  label: Concept
  text: Dit is een concept en geen vastgesteld besluit.
reconstruction:
  label: Reconstructie
  text: Dit is een reconstructie en geen publicatie van de ACM.
example:
  label: Rekenvoorbeeld
  text: Dit is een rekenvoorbeeld en geen besluit.
public:
  label: Openbare versie
  text: Dit is de openbare versie. Waar vertrouwelijke gegevens zijn weggelaten, staat [vertrouwelijk].
confidential:
  label: Vertrouwelijk
  text: Dit is de vertrouwelijke versie. Zij mag niet openbaar worden gemaakt.
departs:
  label: Wijkt af van de publicatie
  text: Met de huidige invoer wijken de uitkomsten af van de publicatie, zonder dat het verschil is toegelicht.
