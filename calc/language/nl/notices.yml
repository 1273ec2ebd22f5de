draft:
  label: Concept
  text: Dit is een concept en geen vastgesteld besluit.
reconstruction:
  label: Reconstructie
  text: Dit is een reconstructie en geen publicatie van de ACM.
example:
  label: Rekenvoorbeeld
  text: Dit is een rekenvoorbeeld en geen besluit.
departs:
  label: Wijkt af van de publicatie
  text: Met de huidige invoer wijken de uitkomsten af van de publicatie, zonder dat het verschil is toegelicht.
