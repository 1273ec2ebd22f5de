title: Bijlage {name}
taken: '{name}-concept'
to_replace: te vervangen; voorlopig de waarde uit {annex}
to_confirm: te bevestigen; deze afronding is overgenomen uit {annex}
fictional: De gegevens in dit concept zijn verzonnen.
example:
  subtitle: Uitwerking van de methode
  organisation: Naam van de organisatie
  reference: kenmerk 123
chapter:
  introduction: Inleiding
  debt: Kostenvoet vreemd vermogen
  equity: Kostenvoet eigen vermogen
  parameters: Gearing, belastingvoet en inflatie
  wacc: De hoogte van de WACC
  costs: Kosten
  initial_revenue: Begininkomsten
  output: Samengestelde output
  final_revenue: Eindinkomsten
  x_factor: De x-factor en de toegestane inkomsten
  result: Uitkomst
  changes: Wijzigingen
  sensitivity: Gevoeligheid
  what_if: Wat als
  inputs: Overzicht van de invoer
  colophon: Colofon
file:
  sensitivity: gevoeligheid
  what_if: wat-als
  inputs: invoer
  colophon: colofon
id:
  inputs: overzicht-invoer
  table: uitkomst-tabel
  figure: figuur-1
figure: Figuur 1
table_below: de tabel hieronder
write_introduction: 'Nog te schrijven: bij welk besluit deze bijlage hoort, en voor wie en welke periode zij geldt.'
write_section: 'Nog te schrijven: de keuze en haar motivering.'
value: De waarde is {value}.
see_tree: '{figure} laat zien hoe de parameters samen de WACC vormen.'
tree: Van de parameters naar de WACC
one_wacc: De methode in deze bijlage geeft een WACC van {value}.
several_waccs: De methode in deze bijlage geeft de WACC in {table}.
x_factors: De methode in deze bijlage geeft voor {operators} netbeheerders de x-factoren in {table}.
wacc_table: Opbouw van de WACC
x_table: Inkomsten en x-factor
x_chart: De x-factor per netbeheerder
x_what_if: Wijzig een parameter van de WACC, en zie wat dat doet met de x-factor en de inkomsten van elke netbeheerder. Het
  adres van de pagina bewaart uw scenario, zodat u het kunt delen.
what_if: Wijzig de invoer of laat een onderneming weg, en zie wat dat met de WACC doet. Uw browser rekent met de formules
  en afrondingsstappen van deze bijlage. Het adres van de pagina bewaart uw scenario, zodat u het kunt delen.
inputs: Alle berekende cijfers in dit document volgen uit de invoer hieronder.
colophon: De vingerafdruk is een controlecode, berekend uit de gegevens en formules van dit document. Hij verandert zodra
  een invoerwaarde, een bron, een formule of een gepubliceerd cijfer verandert. Wie met dezelfde versie en dezelfde bestanden
  de opdracht hieronder uitvoert, krijgt dezelfde vingerafdruk en dezelfde cijfers.
