format: 1
title: De WACC voor warmteleveranciers in 2018-2025
short_title: Warmte, besluit 2023
publication: ACM, Besluit WACC warmteleveranciers (BWBR0048574)
result: reasonable_return

# Up to 2022 the decision prints each sector's median; after that, the betas of the companies in a window.
# The decision has one column for 2024 and 2025. Its figures are recorded under both years.
columns:
  2018: {label: "2018", year: 2018, period: past}
  2019: {label: "2019", year: 2019, period: past}
  2020: {label: "2020", year: 2020, period: past}
  2021: {label: "2021", year: 2021, period: past}
  2022: {label: "2022", year: 2022, period: past}
  2023: {label: "2023", window: 2023, period: recent}
  2024: {label: "2024", window: 2024, period: recent}
  2025: {label: "2025", window: 2024, period: recent}

dimensions:
  year: {label: Jaar, letter: t, from: 2018, to: 2022}
  window:
    label: Jaar
    letter: t
    members: {2023: "2023", 2024: 2024–2025}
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
  cost_of_debt: {per: column, table: years.csv, kind: observed, source: Tabel 9}
  gearing: {per: column, table: years.csv, kind: observed, source: Tabel 10}
  tax_rate: {symbol: T, per: column, table: years.csv, kind: adopted, source: randnummer 102}
  risk_surcharge:
    label: Opslag asymmetrisch reguleringsrisico
    symbol: o
    unit: percent
    value: 0%
    kind: adopted
    source: dit besluit kent geen opslag; zie Tabel 1 van het gewijzigde besluit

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
