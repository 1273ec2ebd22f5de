format: 1
title: De WACC voor het net op zee in 2017-2021
short_title: Net op zee 2017-2021
publication: >-
  ACM, Bijlage 2 (Uitwerking van de methode voor de WACC) bij het methodebesluit netbeheerder van het net op
  zee TenneT 2017-2021

# The staircase (randnummers 3, 4 and 17). For another period, change these, the years below and loans.csv.
settings:
  loan_term: 10
  last_realised_year: 2015
  reference_years: 3

columns:
  2016: {label: "2016", year: 2016, capital: existing}
  2021: {label: "2021", year: 2021, capital: existing}
  new_2016: {label: NV 2016, year: 2016, capital: new}
  new_2021: {label: NV 2021, year: 2021, capital: new}

# The offshore grid has new loans only (voetnoot 3).
filled_for: {column: new_2016}

dimensions:
  market_year: {label: Kalenderjaar, letter: j, table: rates.csv}
  loan_year:
    label: Leningjaar
    letter: l
    table: loans.csv
    attributes: {status: Soort, period: Referentieperiode}
  year: {label: Jaar, letter: t, from: 2016, to: 2021}
  forecast_year: {label: Jaar van de verwachting, letter: t, members: [2016, 2021]}
  country: {label: Land, letter: c, members: {nl: Nederland, de: Duitsland}}
  bound:
    label: Grens
    letter: b
    members: {low: laag, high: hoog}
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes: {country: Land}
    removable: true

inputs:
  realised_rate:
    label: Gerealiseerde risicovrije rente
    symbol: r_{\text{markt},<market_year>}
    definition: het jaargemiddelde van tienjarige Nederlandse en Duitse staatsleningen
    unit: percent
    per: market_year
    table: rates.csv
    column: rate
    kind: observed
    source: Tabel 2
  forecast_error:
    label: Gemiddelde schattingsfout bij referentieperioden tot drie jaar
    symbol: e_{<bound>}
    unit: points
    per: bound
    values: {low: "1,41%", high: "1,45%"}
    kind: observed
    source: randnummer 20
    shown_only: true
  realised_spread:
    label: Gerealiseerde renteopslag
    symbol: s_{\text{markt},<market_year>}
    definition: het jaargemiddelde van Europese nutsbedrijven met een A-rating
    unit: percent
    per: market_year
    table: rates.csv
    column: spread
    kind: observed
    source: Tabel 3
  transaction_range:
    label: Transactiekosten
    symbol: c_{<bound>}
    unit: bp
    minimum: 0
    per: bound
    values: {low: 10 bp, high: 20 bp}
    kind: adopted
    source: randnummer 28
  market_risk_premium:
    value: 5,05%
    kind: observed
    source: randnummer 45
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>}
    per: peer
    table: peers.csv
    column: asset_beta
    kind: observed
    source: Tabel 5
  peer_gearing:
    label: Mediane gearing van de vergelijkingsgroep
    symbol: g_{\text{groep}}
    unit: percent
    value: 46%
    kind: observed
    source: randnummer 79
    shown_only: true
  gearing:
    value: 50%
    kind: adopted
    source: randnummer 81
  tax_rate:
    value: 25,0%
    kind: adopted
    source: randnummer 84
  historical_inflation:
    label: Gerealiseerde inflatie
    symbol: cpi_{\text{historisch}}
    unit: percent
    value: 1,03%
    kind: observed
    source: randnummer 92
  inflation_forecast:
    label: Inflatieverwachting
    symbol: cpi_{\text{verwacht},<forecast_year>}
    unit: percent
    per: forecast_year
    values: {2016: "0,5%", 2021: "1,8%"}
    kind: adopted
    source: randnummer 93

  # The publication cites the Vasicek correction without its inputs. These do not reach the WACC.
  example_raw_beta:
    label: Ruwe asset bèta van de onderneming (rekenvoorbeeld)
    symbol: \beta_{a,\text{ruw}}
    value: 0,50
    kind: assumed
    source: &vasicek gekozen om de Vasicek-correctie te illustreren; de werkelijke schattingen zijn niet gepubliceerd
  example_own_deviation:
    label: Standaarddeviatie van de onderneming (rekenvoorbeeld)
    symbol: \sigma_i
    minimum: 0
    value: 0,10
    kind: assumed
    source: *vasicek
  example_group_beta:
    label: Ruwe asset bèta van de vergelijkingsgroep (rekenvoorbeeld)
    symbol: \beta_{a,\text{groep},\text{ruw}}
    value: 0,35
    kind: assumed
    source: *vasicek
  example_group_deviation:
    label: Standaarddeviatie van de vergelijkingsgroep (rekenvoorbeeld)
    symbol: \sigma_{\text{groep}}
    minimum: 0
    value: 0,20
    kind: assumed
    source: *vasicek

computed:
  new_loan_rate:
    label: Risicovrije rente voor nieuwe leningen
    symbol: r_{\text{nieuw}}
    formula: recent_mean
    with: {of: realised_rate}
  new_loan_spread:
    label: Renteopslag voor nieuwe leningen
    symbol: s_{\text{nieuw}}
    formula: recent_mean
    with: {of: realised_spread}
  loan_rate:
    label: Risicovrije rente van de lening
    symbol: r_{<loan_year>}
    cases:
      - {formula: existing_loan, with: {realised: "realised_rate[market_year=loan_year]"}}
      - {formula: new_loan, with: {estimate: new_loan_rate}}
  loan_spread:
    label: Renteopslag van de lening
    symbol: s_{<loan_year>}
    cases:
      - {formula: existing_loan, with: {realised: "realised_spread[market_year=loan_year]"}}
      - {formula: new_loan, with: {estimate: new_loan_spread}}

  loan_share: {}
  existing_share: {}
  new_share: {}
  total_share:
    label: Totale portefeuille
    symbol: w_{\text{totaal},<year>}
    decimals: 0
    expr: existing_share + new_share
  portfolio_rate:
    label: Risicovrije rente van de lopende lening
    symbol: r_{<loan_year>,<year>}
    formula: running_loan
    with: {of: loan_rate}
  portfolio_spread:
    label: Renteopslag van de lopende lening
    symbol: s_{<loan_year>,<year>}
    formula: running_loan
    with: {of: loan_spread}
  staircase_rate:
    label: Risicovrije rente van de portefeuille
    symbol: r_{\text{trap},<year>}
    formula: staircase_mean
    with: {of: loan_rate}
  staircase_spread:
    label: Renteopslag van de portefeuille
    symbol: s_{\text{trap},<year>}
    formula: staircase_mean
    with: {of: loan_spread}

  risk_free_rate:
    label: Risicovrije rente voor vreemd vermogen
    cases:
      - {where: 'column[capital=existing]', expr: 'staircase_rate[column.year]'}
      - {where: 'column[capital=new]', expr: new_loan_rate}
  debt_premium:
    label: Renteopslag
    cases:
      - {where: 'column[capital=existing]', expr: 'staircase_spread[column.year]'}
      - {where: 'column[capital=new]', expr: new_loan_spread}
  transaction_costs:
    expr: (transaction_range[low] + transaction_range[high]) / 2
  total_debt_premium: {label: Renteopslag met transactiekosten}
  cost_of_debt: {}

  equity_risk_free_rate:
    label: Risicovrije rente voor eigen vermogen
    symbol: r_{f,EV}
    expr: new_loan_rate
  asset_beta: {expr: 'median(peer_beta, over=peer)'}
  equity_beta: {}
  market_return: {with: {risk_free_rate: equity_risk_free_rate}}
  cost_of_equity: {with: {risk_free_rate: equity_risk_free_rate}}

  expected_inflation:
    label: Verwachte inflatie
    symbol: cpi_{\text{verwacht}}
    expr: inflation_forecast[column.year]
  inflation:
    expr: (historical_inflation + expected_inflation) / 2
  wacc_nominal: {}
  wacc_real: {}
  wacc:
    label: Reële WACC, afgerond
    expr: wacc_real
    round: {decimals: 1, kind: adopted, source: Tabel 6 en randnummer 97}

  # Every year of the period; the publication gives only the first and the last.
  yearly_debt_premium:
    label: Renteopslag met transactiekosten in het jaar
    symbol: r_{o,<year>}
    formula: total_debt_premium
    with: {debt_premium: staircase_spread}
  yearly_cost_of_debt:
    label: Kostenvoet vreemd vermogen in het jaar
    symbol: k_{VV,<year>}
    formula: cost_of_debt
    with: {risk_free_rate: staircase_rate, total_debt_premium: yearly_debt_premium}
  yearly_wacc_nominal:
    label: Nominale WACC in het jaar
    symbol: WACC_{\text{nominaal},<year>}
    formula: wacc_nominal
    with: {cost_of_debt: yearly_cost_of_debt}

  example_vasicek:
    label: Asset bèta na de Vasicek-correctie (rekenvoorbeeld)
    symbol: \beta_{a,\text{Vasicek}}
    formula: vasicek
    with:
      raw_beta: example_raw_beta
      own_deviation: example_own_deviation
      group_beta: example_group_beta
      group_deviation: example_group_deviation
