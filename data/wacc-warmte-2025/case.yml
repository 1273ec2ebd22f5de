format: 1
title: Het redelijk rendement voor warmteleveranciers in 2018-2025
short_title: Warmte 2018-2025
subtitle: Samenvatting van het gewijzigde besluit
publication: ACM, Gewijzigd besluit redelijk rendement warmteleveranciers (BWBR0051608)
amends: wacc-warmte-2023
result: reasonable_return

# Up to 2022 the decision prints each sector's median; after that, the betas of the companies in a window.
columns:
  2018: {label: "2018", year: 2018, period: past}
  2019: {label: "2019", year: 2019, period: past}
  2020: {label: "2020", year: 2020, period: past}
  2021: {label: "2021", year: 2021, period: past}
  2022: {label: "2022", year: 2022, period: past}
  2023: {label: "2023", window: 2023, period: recent}
  2024: {label: "2024", window: 2024, period: recent}
  2025: {label: "2025", window: 2024, period: recent, rate_period: drie jaar tot eind april 2025}

dimensions:
  year: {label: Jaar, letter: t, from: 2018, to: 2022}
  window:
    label: Jaar
    letter: t
    attributes: {period: Referentieperiode}
    members:
      2023: {label: "2023", period: drie jaar}
      2024: {label: 2024–2025, period: drie jaar}
  country:
    label: Land
    letter: l
    members: {germany: Duitsland, netherlands: Nederland}
  sector:
    label: Sector
    letter: s
    members: {energie: Energiebedrijven, netbeheer: Energienetbeheerders, nuts: Nutsbedrijven, telecom: Telecombedrijven}
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes: {sector: Sector}
    removable: true
  size: {label: Grootteklasse, letter: k, table: sizes.csv}

inputs:
  bond_yield:
    label: Rente op staatsobligaties
    symbol: r_{<country>}
    definition: de gemiddelde rente op staatsobligaties van twintig jaar
    unit: percent
    per: [column, country]
    table: years.csv
    column: {germany: germany, netherlands: netherlands}
    kind: observed
    source: Tabel 2
  rate_floor:
    label: Bodemwaarde
    symbol: r_{\text{bodem}}
    unit: percent
    value: 0,5%
    kind: adopted
    source: randnummer 33
  market_risk_premium:
    symbol: MRP
    value: 5,00%
    kind: adopted
    source: randnummer 50
  peer_equity_beta:
    label: Equity bèta van de onderneming
    symbol: \beta_{e,<peer>,<window>}
    per: [peer, window]
    table: peers.csv
    column: {2023: equity_2023, 2024: equity_2024}
    kind: observed
    source: Tabel 7
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>,<window>}
    per: [peer, window]
    table: peers.csv
    column: {2023: asset_2023, 2024: asset_2024}
    kind: observed
    source: Tabel 7
  past_sector_beta:
    label: Gegeven asset bèta van de sector
    symbol: \beta_{a,<sector>,<year>}
    per: [sector, year]
    table: sectors.csv
    column: {2018: 2018, 2019: 2019, 2020: 2020, 2021: 2021, 2022: 2022}
    kind: observed
    source: Tabel 8
  past_cost_of_debt:
    label: Werkelijke kostenvoet vreemd vermogen
    symbol: k_{VV,<year>}
    unit: percent
    per: year
    values: {2018: "2,47%", 2019: "3,04%", 2020: "3,00%", 2021: "3,41%", 2022: "3,31%"}
    kind: observed
    source: Tabel 9
  suppliers:
    label: Leveranciers
    symbol: N_{<size>}
    unit: count
    per: size
    table: sizes.csv
    kind: observed
    source: Tabel B
  borrowers:
    label: Leveranciers met schuld
    symbol: n_{<size>}
    unit: count
    per: size
    table: sizes.csv
    kind: observed
    source: Tabel D
  debt:
    label: Rentedragende schulden
    symbol: D_{<size>}
    unit: euro
    minimum: 0
    per: size
    table: sizes.csv
    kind: observed
    source: Tabel C
  class_rate:
    label: Gewogen kostenvoet van de klasse
    symbol: k_{VV,<size>}
    unit: percent
    per: size
    table: sizes.csv
    column: weighted
    kind: observed
    source: Tabel E
  class_plain_rate:
    label: Ongewogen kostenvoet van de klasse
    symbol: \bar{k}_{VV,<size>}
    unit: percent
    per: size
    table: sizes.csv
    column: unweighted
    kind: observed
    source: Tabel G
  gearing: {per: column, table: years.csv, kind: observed, source: Tabel 10}
  tax_rate: {symbol: T, per: column, table: years.csv, kind: adopted, source: randnummer 102}
  risk_surcharge:
    label: Opslag asymmetrisch reguleringsrisico
    symbol: o
    unit: percent
    value: 0,5%
    kind: adopted
    source: randnummer 97pp

computed:
  mean_yield:
    label: Gemiddelde rente
    symbol: r_{\text{gemiddeld}}
    expr: mean(bond_yield, over=country)
  risk_free_rate:
    expr: max(mean_yield, rate_floor)

  peer_count:
    label: Aantal ondernemingen
    symbol: n_{<sector>,<window>}
    per: [sector, window]
    expr: count(peer_beta, over=peer[sector=sector])
  median_equity_beta:
    label: Mediane equity bèta
    symbol: \tilde{\beta}_{e,<sector>,<window>}
    per: [sector, window]
    expr: median(peer_equity_beta, over=peer[sector=sector])
  median_beta:
    label: Mediane asset bèta
    symbol: \tilde{\beta}_{a,<sector>,<window>}
    per: [sector, window]
    expr: median(peer_beta, over=peer[sector=sector])
  sector_beta:
    label: Asset bèta van de sector
    symbol: \beta_{a,<sector>}
    per: [sector, column]
    cases:
      - {where: "column[period=past]", expr: "past_sector_beta[column.year]"}
      - {where: "column[period=recent]", expr: "median_beta[column.window]"}
  asset_beta:
    expr: mean(sector_beta, over=sector)
  equity_beta: {}
  cost_of_equity:
    label: Kostenvoet eigen vermogen na belasting
    definition: wat aandeelhouders vragen
    expr: risk_free_rate + equity_beta * market_risk_premium
  pre_tax_cost_of_equity:
    label: Kostenvoet eigen vermogen vóór belasting
    symbol: k_{EV,\text{vóór}}
    expr: cost_of_equity / (1 - tax_rate)

  sector_rate:
    label: Gewogen kostenvoet van alle leveranciers
    symbol: k_{VV,\text{gewogen}}
    decimals: 2
    expr: sum(debt * class_rate, over=size) / sum(debt, over=size)
  cost_of_debt:
    cases:
      - {where: "column[period=past]", expr: "past_cost_of_debt[column.year]"}
      - {where: "column[period=recent]", expr: sector_rate}

  # The rest of the study of suppliers' size does not reach the result.
  all_suppliers:
    label: Alle leveranciers
    symbol: N
    expr: sum(suppliers, over=size)
  all_borrowers:
    label: Alle leveranciers met schuld
    symbol: n
    expr: sum(borrowers, over=size)
  borrowing_share:
    label: Aandeel leveranciers met schuld
    symbol: a
    unit: percent
    decimals: 1
    expr: all_borrowers / all_suppliers
  plain_rate:
    label: Ongewogen kostenvoet van alle leveranciers
    symbol: \bar{k}_{VV}
    decimals: 2
    expr: sum(borrowers * class_plain_rate, over=size) / all_borrowers
  weighting_effect:
    label: Verschil tussen gewogen en ongewogen
    symbol: \Delta k_{VV}
    unit: points
    expr: sector_rate - plain_rate

  wacc_nominal: {label: Nominale WACC vóór belasting, definition: het gewogen gemiddelde van de kostenvoeten}
  wacc:
    label: WACC, afgerond
    expr: wacc_nominal
    round: {decimals: 1, kind: adopted, source: randnummer 104}
  reasonable_return:
    label: Redelijk rendement
    symbol: R
    decimals: 1
    expr: wacc + risk_surcharge
