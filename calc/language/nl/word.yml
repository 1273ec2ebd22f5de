locale: nl-NL
copy: Dit is een kopie voor commentaar en aanlevering. Wijzigingen in dit bestand werken niet door in de berekening, de website of de PDF.
download: Download de tekst (Word)
downloads: De website biedt het rekenmodel (Excel), met de invoer en de berekening in werkende formules, en alle cijfers als CSV en JSON.
styles:
  paragraph: Genummerde alinea
  sender: Organisatie
  notice: Mededeling
  formula_title: Titel van formule
  equation: Formule
  formula_note: Toelichting bij formule
  legend: Legenda
  source: Bron
  table: Tabel met cijfers
  table_text: Tabeltekst
  table_heading: Tabelkop
  rule: Scheidingslijn
  reference: Verwijzing
  remark: Kanttekening
  warning: Waarschuwing
  symbol: Symbool
