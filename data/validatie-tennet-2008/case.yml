format: 1
title: Validatie van de vermogenskostenvergoeding van TenneT
short_title: Validatie TenneT 2008
subtitle: Second opinion op de WACC voor de vierde reguleringsperiode
date: 2008-09-05
publication: >-
  Erasmus Universiteit Rotterdam en Boer & Croon, Syntheserapport validatie vermogenskostenvergoeding
  TenneT, 5 september 2008

# Figuur 7, 8 and 11 are recomputed once this file is in the case folder. It is the CSV export of the
# ECB Data Portal's monthly long-term interest rates (data set IRS), with the series IRS.M.NL in it.
settings:
  yield_file: ecb_portal_irs_10y_monthly.csv

columns:
  low: Laag
  high: Hoog

dimensions:
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    # The report names no members of these groups; they follow from where each company is based.
    attributes: {europe: Werelddeel, america: Herkomst}
    removable: true
  frequency:
    label: Rendementen
    letter: f
    attributes: {period: Referentieperiode}
    members:
      daily: {label: dagelijks, period: twee jaar}
      weekly: {label: wekelijks, period: vijf jaar}
  reference:
    label: Referentieperiode
    letter: q
    members:
      1d: 1 dag
      1m: {label: 1 maand, periods: 1m}
      2y: {label: 2 jaar, periods: 2y}
      5y: {label: 5 jaar, periods: 5y}
      2y_5y: {label: 2 en 5 jaar, periods: 2y; 5y}
      10y: {label: 10 jaar, periods: 10y}
      5y_10y: {label: 5 en 10 jaar, periods: 5y; 10y}
  rival:
    label: Referentieperiode
    letter: h
    members:
      2y_5y: {label: 2 en 5 jaar, periods: 2y; 5y}
      10y: {label: 10 jaar, periods: 10y}
  example_year: {label: Jaar, letter: t, from: 1, to: 5}
  window:
    label: Periode tot en met juni 2008
    letter: w
    members: {2y: 2 jaar, 5y: 5 jaar, 10y: 10 jaar}
  month:
    label: Maand van 2008
    letter: m
    members: {jan: januari, feb: februari, mar: maart, apr: april, may: mei, jun: juni}
  index:
    label: Prijsindex
    letter: x
    members:
      cpi: {label: CPI, gauge: nl_cpi}
      hicp: {label: HICP, gauge: nl_hicp}
  gauge:
    label: Inflatiemaatstaf
    letter: x
    attributes: {area: Land, method: Methode}
    members:
      nl_cpi: {label: Nederland CPI, area: Nederland, method: CPI}
      nl_hicp: {label: Nederland HICP, area: Nederland, method: HICP}
      eu_hicp: {label: Europa HICP, area: Europa, method: HICP}
      oecd_cpi: {label: OECD Europa CPI, area: OECD Europa, method: CPI}
  forecast:
    label: Raming
    letter: v
    table: rate_forecasts.csv
    attributes: {term: Termijn}
  institution:
    label: Instelling
    letter: v
    table: inflation_forecasts.csv
    attributes: {forecaster: Instelling, area: Land, method: Methode}
  year: {label: Jaar, letter: t, from: 2008, to: 2010}
  operator: {label: Netbeheerder, letter: j, table: liabilities.csv}
  liability:
    label: Soort verplichting
    letter: k
    members:
      short: kortlopende schulden
      medium: langlopende schulden tot vijf jaar
      long: langlopende schulden meer dan vijf jaar
      other: overige passiva
  bond: {label: Uitgever, letter: o, table: bonds.csv}
  day: {label: Dag, letter: i, from: 1, to: 5}
  addition:
    label: Groep
    letter: h
    members: {added: Toegevoegde ondernemingen, kept: Overige ondernemingen}
  continent: {label: Groep, letter: h, members: [Europa, Niet-Europa]}
  origin: {label: Groep, letter: h, members: [Amerika, Niet-Amerika]}
  regulator:
    label: Land
    letter: l
    table: regulators.csv
    attributes: {authority: Toezichthouder, region: Regio, answer: Antwoord in de enquête, beta_basis: Asset bèta}
  measure:
    label: Soort WACC
    letter: c
    members: {nominal: nominaal, corrected: nominaal na correctie belastingen, real: reëel}
  tax_basis:
    label: Gebruikt tarief
    letter: b
    members: {own: eigen tarief, dutch: Nederlands tarief}
  respondent:
    label: Land
    letter: l
    table: respondents.csv
    attributes: {authority: Toezichthouder, main_network: Meegeteld antwoord, counted: Telt mee}
  network:
    label: Soort net
    letter: u
    members: {distribution: distributie, transmission: transport}

inputs:
  # The WACC
  risk_free_rate: {per: column, values: {low: 3,9%, high: 4,1%}, kind: observed, source: Figuur 3}
  debt_premium: {label: Renteopslag, per: column, values: {low: 0,6%, high: 1,0%}, kind: adopted, source: Figuur 3}
  transaction_costs: {value: "0,0%", kind: assumed,
    source: De renteopslag bevat de transactiekosten al (paragraaf 6.2); het rapport noemt er geen bedrag voor.}
  market_risk_premium: {per: column, values: {low: 4,0%, high: 6,0%}, kind: adopted, source: Figuur 3}
  peer_beta: {label: Asset bèta van de onderneming, symbol: '\beta_{<peer>,<frequency>}', per: [peer, frequency],
    table: peers.csv, column: {daily: beta_daily, weekly: beta_weekly}, kind: observed, source: Figuur 23}
  gearing: {value: "60,0%", kind: adopted, source: Figuur 3}
  tax_rate: {value: "25,5%", kind: adopted, source: Figuur 3}
  inflation: {value: "1,75%", kind: adopted, source: Figuur 3}

  # The risk-free rate
  backtest_error:
    label: Gemiddelde afwijking
    symbol: \Delta_{<reference>}
    definition: de schatting min de gemiddelde rente van de drie jaren erna
    unit: percent
    per: reference
    values:
      1d: &daily_yields
        missing: de dagelijkse rentestanden van DNB van 1 januari 1990 tot en met 30 juni 2008
        source: DNB, bewerkt door de validatoren
      1m: &backtest_mean
        estimate: &backtest
          method: backtest
          statistic: mean
          file: <yield_file>
          column: IRS.M.NL
          unit: percent
          from: 1986-04
          to: 2008-06
          reference: <reference.periods>
          horizon: 3y
        missing: &download >-
          de maandelijkse Nederlandse tienjaarsrente (reeks IRS.M.NL van het ECB Data Portal)
      2y: *backtest_mean
      5y: *backtest_mean
      2y_5y: *backtest_mean
      10y: *backtest_mean
      5y_10y: *backtest_mean
    kind: observed
    source: &ecb ECB, in plaats van de reeks van DNB die het rapport gebruikt
  backtest_deviation:
    label: Standaardafwijking
    symbol: SD_{<reference>}
    unit: percent
    per: reference
    values:
      1d: *daily_yields
      1m: &backtest_deviation
        estimate: {<<: *backtest, statistic: sd}
        missing: *download
      2y: *backtest_deviation
      5y: *backtest_deviation
      2y_5y: *backtest_deviation
      10y: *backtest_deviation
      5y_10y: *backtest_deviation
    kind: observed
    source: *ecb
  backtest_size:
    label: Aantal afwijkingen
    symbol: n_{<rival>}
    unit: count
    per: rival
    estimate: {<<: *backtest, statistic: count, reference: <rival.periods>}
    missing: *download
    kind: observed
    source: *ecb
  backtest_f:
    label: Toetsingsgrootheid (referentieperioden)
    symbol: F
    estimate: {<<: *backtest, statistic: f, reference: 2y; 5y, against: 10y}
    missing: *download
    kind: observed
    source: *ecb
  example_rate: {label: Gemiddelde rente van het jaar, symbol: 'r_{<example_year>}', unit: percent, per: example_year,
    values: {1: 5,0%, 2: 4,6%, 3: 4,5%, 4: 4,1%, 5: 4,3%}, kind: assumed, source: Verzonnen rekenvoorbeeld.}
  interval_width:
    label: Aantal standaardafwijkingen
    symbol: z
    value: 2
    kind: assumed
    source: Het rapport noemt alleen de betrouwbaarheid; zijn grenzen liggen twee standaardafwijkingen van het gemiddelde.
  window_yield: {label: Gemiddelde nominale rente, symbol: 'r_{<window>}', unit: percent, per: window,
    estimate: {method: mean, file: <yield_file>, column: IRS.M.NL, unit: percent, length: <window>, to: 2008-06},
    missing: *download, kind: observed, source: *ecb}
  window_real_rate: {label: Gemiddelde reële rente volgens het rapport, symbol: '\bar{r}_{<window>,<index>}',
    unit: percent, per: [window, index],
    values: {2y: {cpi: 2,49%, hicp: 2,43%}, 5y: {cpi: 2,36%, hicp: 2,30%}, 10y: {cpi: 2,16%, hicp: 2,00%}},
    kind: observed, source: Figuur 11}
  gap_step:
    label: Stap waarop de tekst renteverschillen afrondt
    symbol: h
    unit: points
    value: 0,05%
    kind: assumed
    source: &round_gaps De tekst geeft de verschillen in rente en inflatie als ronde getallen, zonder te zeggen hoe zij zijn afgerond.
  long_run_real_rate: {label: Gemiddelde reële rente van 1964 tot en met 2007, symbol: '\bar{r}_{\text{lang}}',
    unit: percent, missing: de jaarcijfers van rente en inflatie achter Figuur 12}
  monthly_yield: {label: Nominale rente in 2008, symbol: 'r_{<month>}', unit: percent, per: month,
    values: {jan: 4,13%, feb: 4,05%, mar: 3,97%, apr: 4,21%, may: 4,35%, jun: 4,73%}, kind: observed, source: Figuur 13}
  expected_yield: {label: Geraamde nominale rente, symbol: 'r_{<forecast>}', unit: percent, per: forecast,
    table: rate_forecasts.csv, column: nominal, gaps: true, kind: observed, source: Figuur 14}
  expected_inflation: {label: Inflatie in de renteraming, symbol: '\pi_{<forecast>}', unit: percent, per: forecast,
    table: rate_forecasts.csv, column: inflation, gaps: true, kind: observed, source: Figuur 14}
  advised_real_rate: {label: Reële discontovoet volgens de Werkgroep Actualisatie Discontovoet,
    symbol: 'r_{\text{AWAD}}', unit: percent, value: "2,50%", kind: adopted, source: Figuur 14}
  liability_share: {label: Aandeel in de passiva, symbol: 'a_{<operator>,<liability>}',
    definition: het deel van de verplichtingen van een netbeheerder dat van deze soort is, unit: percent, minimum: 0%,
    maximum: 100%, per: [operator, liability], table: liabilities.csv,
    column: {short: short, medium: medium, long: long, other: other}, kind: observed, source: Figuur 9}

  # The debt premium
  regulator_debt_premium: {label: Renteopslag van de toezichthouder, symbol: 's_{<regulator>}', unit: percent, per: regulator,
    table: regulators.csv, column: debt_premium, kind: observed, source: Figuur 18}
  bond_spread: {label: Gemiddelde renteopslag, symbol: 's_{<bond>}', unit: percent, per: bond, table: bonds.csv,
    column: spread, kind: observed, source: Figuur 21}
  rated_spread: {label: Renteopslag bij een A-rating over vijf jaar, symbol: s_A, unit: percent, decimals: 1,
    missing: de reeks van de ECB achter Figuur 19}
  june_spread: {label: Renteopslag van de vergelijkingsgroep in juni 2008, symbol: 's_{\text{juni}}', unit: percent,
    missing: &bonds de coupons en koersen van de obligaties achter Figuur 20}
  frontier_spread: {label: Renteopslag van de vergelijkingsgroep in de actualisatie, symbol: 's_{\text{Frontier}}',
    unit: percent, missing: de renteopslag van de vergelijkingsgroep in de actualisatie van Frontier}
  transaction_margin: {label: Toeslag voor transactiekosten in de bandbreedte, symbol: c, unit: percent,
    missing: de toeslag voor transactiekosten}
  coupon: {label: Jaarlijkse coupon, symbol: C, missing: *bonds}
  face_value: {label: Nominale waarde, symbol: P_a, missing: *bonds}
  price: {label: Marktwaarde, symbol: P_0, missing: *bonds}
  years_left: {label: Resterende looptijd in jaren, symbol: n, missing: *bonds}

  # Beta
  residual: {label: Residu van de regressie, symbol: '\varepsilon_{<day>}', per: day,
    missing: de residuen van de regressies achter Figuur 22}
  harris_pringle_beta: {label: Asset bèta volgens Harris-Pringle, symbol: '\beta^{HP}_{<peer>,<frequency>}',
    per: [peer, frequency], table: peers.csv, column: {daily: harris_pringle_daily, weekly: harris_pringle_weekly},
    kind: observed, source: Figuur 24}
  traded_share: {label: Deel van de dagen met handel, symbol: 'h_{<peer>,<frequency>}',
    definition: het deel van de handelsdagen waarop in het aandeel is gehandeld, unit: percent, minimum: 0%,
    maximum: 100%, per: [peer, frequency], table: peers.csv, column: {daily: traded_daily, weekly: traded_weekly},
    kind: observed, source: Figuur 25}
  addition_median_beta: {label: Mediane bèta, symbol: '\tilde{\beta}_{<addition>}', per: addition,
    missing: &added de namen van de vijf toegevoegde ondernemingen}
  addition_mean_beta: {label: Gemiddelde bèta, symbol: '\bar{\beta}_{<addition>}', per: addition, missing: *added}
  addition_f: {label: Toetsingsgrootheid (uitbreiding), symbol: F, missing: *added}
  addition_size: {label: Aantal ondernemingen, symbol: 'n_{<addition>}', unit: count, per: addition, values: {added: 5, kept: 10},
    kind: adopted, source: 'Bijlage 1, bij Figuur 26'}
  significance_level: {label: Significantieniveau van de ANOVA, symbol: \alpha, value: "0,05", shown_only: true,
    kind: assumed, source: Het rapport noemt bij Figuur 26 tot en met 28 geen niveau; dit is het gebruikelijke.}
  comparison_gearing:
    label: Gearing in de vergelijking
    symbol: g
    unit: percent
    minimum: 0%
    value: 60%
    kind: assumed
    source: &relevered >-
      Het rapport zegt niet hoe de equity bèta's van Figuur 29 zijn bepaald. Zij volgen uit de asset bèta's
      van de enquête, omgerekend met de gearing en de belastingvoet van TenneT.
  comparison_tax_rate: {label: Belastingvoet in de vergelijking, symbol: T, unit: percent, value: "25,5%",
    kind: assumed, source: *relevered}
  default_equity_beta:
    label: Equity bèta waar de enquête geen asset bèta geeft
    symbol: \beta_{\text{markt}}
    value: 1,00
    kind: assumed
    source: >-
      Figuur 29 geeft deze waarde aan België, Frankrijk, Polen en het Verenigd Koninkrijk, de landen zonder
      asset bèta in de enquête. Aangenomen is dat zij ook in Figuur 38 is gebruikt.

  surveyed_mean_premium: {label: Gemiddelde risico-opslag van de Europese toezichthouders,
    symbol: '\bar{e}_{\text{rapport}}', unit: percent, decimals: 1,
    missing: &sample de opgave van de toezichthouders en de bèta's achter de risico-opslagen in paragraaf 6.4}
  surveyed_median_premium: {label: Mediane risico-opslag van de Europese toezichthouders,
    symbol: '\tilde{e}_{\text{rapport}}', unit: percent, decimals: 1, missing: *sample}

  # Gearing
  rated_median_gearing: {label: Mediane gearing van Europese energiebedrijven met een A-rating, symbol: '\tilde{g}_A',
    unit: percent, decimals: 0, missing: &moodys de cijfers van Moody's achter Figuur 30}
  rated_mean_gearing: {label: Gemiddelde gearing van Europese energiebedrijven met een A-rating of hoger,
    symbol: '\bar{g}_A', unit: percent, decimals: 0, missing: *moodys}
  regulator_gearing: {label: Gearing van de toezichthouder, symbol: 'g_{<regulator>}', unit: percent, minimum: 0%, per: regulator,
    table: regulators.csv, column: gearing, kind: observed, source: Figuur 32}
  peer_gearing: {label: Gearing in het laatste jaarverslag, symbol: 'g_{<peer>}', unit: percent, minimum: 0%, per: peer,
    table: peers.csv, column: gearing, kind: observed, source: Figuur 33}

  # Inflation
  inflation_forecast: {label: Verwachte inflatie, symbol: '\pi_{<institution>,<year>}', unit: percent,
    per: [institution, year], table: inflation_forecasts.csv, column: {2008: in_2008, 2009: in_2009, 2010: in_2010},
    gaps: true, kind: observed, source: Figuur 34}
  monthly_inflation: {label: Inflatie in 2008, symbol: '\pi_{<month>,<gauge>}', unit: percent, per: [month, gauge],
    table: inflation.csv, column: {nl_cpi: nl_cpi, nl_hicp: nl_hicp, eu_hicp: eu_hicp, oecd_cpi: oecd_cpi}, gaps: true,
    kind: observed, source: Figuur 36}
  historic_inflation:
    label: Historische inflatie
    symbol: \pi_{<window>,<index>}
    unit: percent
    per: [window, index]
    values:
      2y: {cpi: 1,6%, hicp: 1,7%}
      5y: {cpi: 1,6%, hicp: 1,6%}
      10y:
        cpi: &ten_years {missing: de inflatie over tien jaar}
        hicp: *ten_years
    kind: observed
    source: Figuur 37
  current_inflation_gap_upper: {label: 'Actuele inflatie min die van de EK, bovengrens',
    symbol: '\Delta\pi_{\text{boven}}', unit: points, missing: de actuele inflatie achter de bovengrens in Figuur 2}

  # Other regulators
  regulator_wacc: {label: WACC van de toezichthouder, symbol: 'W_{<regulator>,<measure>}', unit: percent, per: [regulator, measure],
    table: regulators.csv, column: {nominal: wacc_nominal, corrected: wacc_corrected, real: wacc_real}, kind: observed,
    source: Figuur 38}
  regulator_inflation: {label: HICP over 2006, symbol: '\pi_{<regulator>}', unit: percent, per: regulator,
    missing: de HICP per land over 2006 van Eurostat}
  mean_index_difference: {label: Gemiddeld verschil tussen CPI en HICP over 2006, symbol: '\bar{\delta}', unit: points,
    decimals: 1, missing: &indices de CPI van de OECD en de HICP van Eurostat per land over 2006}
  largest_index_difference: {label: Grootste verschil tussen CPI en HICP over 2006, symbol: '\delta_{\text{max}}',
    unit: points, decimals: 1, missing: *indices}

  # The survey of E-Control
  survey_risk_free_rate: {label: Risicovrije rente in de enquête,
    symbol: 'r_{f,<respondent>}', unit: percent,
    per: [respondent, network], table: survey.csv, column: risk_free_rate, gaps: true, kind: observed,
    source: Bijlage 4}
  survey_debt_premium: {label: Renteopslag in de enquête,
    symbol: 's_{<respondent>}', unit: percent, per: [respondent, network],
    table: survey.csv, column: debt_premium, gaps: true, kind: observed, source: Bijlage 4}
  survey_market_risk_premium: {label: Marktrisicopremie in de enquête,
    symbol: 'MRP_{<respondent>}', unit: percent,
    per: [respondent, network], table: survey.csv, column: market_risk_premium, gaps: true, kind: observed,
    source: Bijlage 4}
  survey_asset_beta: {label: Asset bèta in de enquête,
    symbol: '\beta_{a,<respondent>}', per: [respondent, network],
    table: survey.csv, column: asset_beta, gaps: true, kind: observed, source: Bijlage 4}
  survey_equity_beta: {label: Equity bèta in de enquête,
    symbol: '\beta_{e,<respondent>}', per: [respondent, network],
    table: survey.csv, column: equity_beta, gaps: true, kind: observed, source: Bijlage 4}
  survey_gearing: {label: Gearing in de enquête,
    symbol: 'g_{<respondent>}', unit: percent, minimum: 0%, per: [respondent, network],
    table: survey.csv, column: gearing, gaps: true, kind: observed, source: Bijlage 4}
  survey_tax_rate: {label: Belastingvoet in de enquête,
    symbol: 'T_{<respondent>}', unit: percent, minimum: 0%,
    per: [respondent, network], table: survey.csv, column: tax_rate, gaps: true, kind: observed, source: Bijlage 4}
  french_transmission_wacc: {label: Nominale WACC voor transport in Frankrijk, symbol: 'W_{\text{Frankrijk}}',
    unit: percent, missing: 'de Franse parameters voor transport, die in de enquête alle op nul staan'}

computed:
  # The WACC
  total_debt_premium: {label: Renteopslag met transactiekosten, decimals: 1}
  cost_of_debt: {decimals: 1}
  median_beta: {label: Mediane asset bèta, symbol: '\tilde{\beta}_{<frequency>}', expr: 'median(peer_beta, over=peer)'}
  asset_beta: {expr: 'min(median_beta, over=frequency)'}
  equity_beta: {}
  market_return: {decimals: 1}
  cost_of_equity: {decimals: 1}
  wacc_nominal: {label: Nominale WACC vóór belastingen, definition: het gewogen gemiddelde van de twee kostenvoeten,
    decimals: 1}
  wacc_real: {label: Reële WACC vóór belastingen, definition: na correctie voor inflatie, decimals: 1}
  wacc: {expr: '(wacc_real[low] + wacc_real[high]) / 2', round: {decimals: 1, kind: adopted, source: hoofdstuk 3}}
  mid_risk_free_rate: {label: Midden van de risicovrije rente, symbol: 'r_{f,\text{midden}}', decimals: 1,
    expr: '(risk_free_rate[low] + risk_free_rate[high]) / 2'}
  mid_debt_premium: {label: Midden van de renteopslag, symbol: 's_{\text{midden}}', decimals: 1,
    expr: '(debt_premium[low] + debt_premium[high]) / 2'}
  mid_market_risk_premium: {label: Midden van de marktrisicopremie, symbol: 'MRP_{\text{midden}}', decimals: 1,
    expr: '(market_risk_premium[low] + market_risk_premium[high]) / 2'}
  mid_wacc_nominal: {label: Midden van de nominale WACC, symbol: 'W_{\text{EK}}', decimals: 1,
    expr: '(wacc_nominal[low] + wacc_nominal[high]) / 2'}

  # The risk-free rate
  forecast_error: {definition: de schatting uit jaar 1 en 2 min de gemiddelde rente van de drie jaren erna,
    with: {rate: example_rate, before: "example_year[1|2]", after: "example_year[3|4|5]"}}
  backtest_p_value: {label: P-waarde (referentieperioden),
    definition: de kans op een minstens zo grote F als de groepen in werkelijkheid niet verschillen, symbol: p,
    expr: 'anova_p(backtest_f, backtest_size, rival)'}
  backtest_lower: {label: Ondergrens van de afwijking, symbol: '\Delta_{\text{onder},<reference>}', unit: percent,
    where: 'reference[2y_5y|10y]', expr: backtest_error - interval_width * backtest_deviation}
  backtest_upper: {label: Bovengrens van de afwijking, symbol: '\Delta_{\text{boven},<reference>}', unit: percent,
    where: 'reference[2y_5y|10y]', expr: backtest_error + interval_width * backtest_deviation}
  mean_liability_share: {label: Gemiddeld aandeel, symbol: '\bar{a}_{<liability>}', decimals: 1,
    expr: 'mean(liability_share, over=operator)'}
  median_liability_share: {label: Mediaan van de aandelen, symbol: '\tilde{a}_{<liability>}', decimals: 1,
    expr: 'median(liability_share, over=operator)'}
  applied_real_rate: {label: Toegepaste reële rente, symbol: 'r_{\text{EK}}',
    expr: real_rate(nominal=mid_risk_free_rate)}
  updated_mid_rate: {label: Midden van de rente tot en met juni 2008, symbol: 'r_{\text{bijgewerkt}}',
    expr: '(window_yield[5y] + window_yield[2y]) / 2'}
  updated_rate_shift: {label: Bijgewerkte rente min die van de EK, symbol: '\Delta r_{\text{bijgewerkt}}', unit: points,
    decimals: 1, expr: updated_mid_rate - mid_risk_free_rate}
  current_rate_gap: {label: Rente van juni 2008 min die van de EK, symbol: '\Delta r_{\text{juni}}', unit: points,
    decimals: 1, expr: 'monthly_yield[jun] - mid_risk_free_rate'}
  implied_real_rate: {label: Reële rente, symbol: 'r_{<window>,<index>}',
    expr: 'real_rate(nominal=window_yield, inflation=historic_inflation)'}
  window_gap_steps: {label: 'Historische min toegepaste reële rente, in stappen', symbol: 'n_{<window>,<index>}',
    unit: count, where: 'window[2y|5y]', expr: (window_real_rate - applied_real_rate) / gap_step,
    round: &whole_steps {decimals: 0, kind: assumed, source: *round_gaps}}
  window_real_gap: {label: Historische min toegepaste reële rente, symbol: '\Delta r_{<window>,<index>}', unit: points,
    where: 'window[2y|5y]', expr: window_gap_steps * gap_step}
  long_real_gap: {label: Toegepaste reële rente min die over tien jaar (HICP), symbol: '\Delta r_{\text{tien jaar}}',
    unit: points, decimals: 2, expr: 'applied_real_rate - window_real_rate[10y,hicp]',
    round: &rough_gap {decimals: 1, kind: assumed, source: *round_gaps}}
  monthly_real_rate: {label: Reële rente, symbol: 'r_{<month>,<index>}', per: [month, index],
    expr: 'real_rate(nominal=monthly_yield, inflation=monthly_inflation[month,index.gauge])'}
  mean_yield: {label: Gemiddelde nominale rente in het eerste halfjaar van 2008, symbol: '\bar{r}',
    expr: 'mean(monthly_yield, over=month)'}
  mean_real_rate: {label: Gemiddelde reële rente in het eerste halfjaar van 2008, symbol: '\bar{r}_{<index>}',
    expr: 'mean(monthly_real_rate, over=month)'}
  current_real_gap: {label: Toegepaste reële rente min die van het eerste halfjaar van 2008, symbol: '\Delta r_{2008}',
    unit: points, decimals: 2, expr: 'applied_real_rate - mean_real_rate[cpi]', round: *rough_gap}
  expected_real_rate:
    label: Reële rente
    symbol: r_{\text{reëel},<forecast>}
    cases:
      - {where: 'forecast[!=awad]', expr: 'real_rate(nominal=expected_yield, inflation=expected_inflation)'}
      - {where: 'forecast[awad]', expr: advised_real_rate}
  highest_near_forecast: {label: Hoogste reële rente van CPB en DNB voor 2008 en 2009, symbol: 'r_{\text{hoogst}}',
    expr: 'max(expected_real_rate, over=forecast[term=kort])'}
  lowest_near_forecast: {label: Laagste reële rente van CPB en DNB voor 2008 en 2009, symbol: 'r_{\text{laagst}}',
    expr: 'min(expected_real_rate, over=forecast[term=kort])'}
  near_forecast_gap_least: {label: Toegepaste reële rente min de hoogste raming, symbol: '\Delta r_{\text{hoogst}}',
    unit: points, decimals: 2, expr: applied_real_rate - highest_near_forecast, round: *rough_gap}
  near_forecast_gap_most: {label: Toegepaste reële rente min de laagste raming, symbol: '\Delta r_{\text{laagst}}',
    unit: points, expr: applied_real_rate - lowest_near_forecast}
  far_gap_steps: {label: 'Raming voor 2010 min de toegepaste reële rente, in stappen', symbol: 'n_{2010}', unit: count,
    expr: '(expected_real_rate[dnb_2010] - applied_real_rate) / gap_step', round: *whole_steps}
  far_forecast_gap: {label: Raming voor 2010 min de toegepaste reële rente, symbol: '\Delta r_{2010}', unit: points,
    expr: far_gap_steps * gap_step}

  # The debt premium
  mean_debt_premium: {label: Gemiddelde van de renteopslagen, symbol: '\bar{s}', decimals: 1,
    expr: 'mean(regulator_debt_premium, over=regulator)'}
  median_debt_premium: {label: Mediaan van de renteopslagen, symbol: '\tilde{s}', decimals: 1,
    expr: 'median(regulator_debt_premium, over=regulator)'}
  west_mean_debt_premium: {label: 'Gemiddelde van de renteopslagen, West-Europa', symbol: '\bar{s}_{\text{west}}',
    decimals: 1, expr: 'mean(regulator_debt_premium, over=regulator[region=West])'}
  west_median_debt_premium: {label: 'Mediaan van de renteopslagen, West-Europa', symbol: '\tilde{s}_{\text{west}}',
    decimals: 1, expr: 'median(regulator_debt_premium, over=regulator[region=West])'}
  median_bond_spread: {label: Mediane renteopslag van de vergelijkingsgroep, symbol: '\tilde{s}_{\text{groep}}',
    expr: 'median(bond_spread, over=bond)'}
  mean_bond_spread: {label: Gemiddelde renteopslag van de vergelijkingsgroep, symbol: '\bar{s}_{\text{groep}}',
    expr: 'mean(bond_spread, over=bond)'}
  bond_spread_rise: {label: Stijging van de renteopslag sinds de actualisatie, symbol: \Delta s, unit: points,
    decimals: 1, expr: median_bond_spread - frontier_spread}
  updated_premium_low: {label: Lage renteopslag tot en met juni 2008, symbol: 's_{\text{laag}}', decimals: 1,
    expr: rated_spread + transaction_margin}
  updated_premium_high: {label: Hoge renteopslag tot en met juni 2008, symbol: 's_{\text{hoog}}', decimals: 1,
    expr: median_bond_spread + transaction_margin}
  approximate_yield: {}

  # Beta
  durbin_watson: {}
  upper_asset_beta: {label: Bovenkant van de bandbreedte van de asset bèta, symbol: '\beta_{a,\text{boven}}',
    expr: 'max(median_beta, over=frequency)'}
  median_beta_without_envestra: {label: Mediane asset bèta zonder Envestra, symbol: '\tilde{\beta}^{*}_{<frequency>}',
    expr: 'median(peer_beta, over=peer[!=Envestra])'}
  # A name of its own, since Figuur 24 prints these medians otherwise than Figuur 23.
  miller_median: {label: Mediane asset bèta volgens Modigliani-Miller, symbol: '\tilde{\beta}^{MM}_{<frequency>}',
    expr: median_beta}
  miller_equity_beta: {label: Equity bèta volgens Modigliani-Miller, symbol: '\beta^{MM}_{e,<frequency>}',
    expr: equity_beta(asset_beta=miller_median)}
  harris_pringle_median: {label: Mediane asset bèta volgens Harris-Pringle, symbol: '\tilde{\beta}^{HP}_{<frequency>}',
    expr: 'median(harris_pringle_beta, over=peer)'}
  harris_pringle_equity_beta: {label: Equity bèta volgens Harris-Pringle, symbol: '\beta^{HP}_{e,<frequency>}',
    expr: harris_pringle(asset_beta=harris_pringle_median)}
  harris_pringle_lowest: {label: Onderkant van de asset bèta volgens Harris-Pringle, symbol: '\beta^{HP}_a',
    expr: 'min(harris_pringle_median, over=frequency)'}
  harris_pringle_applied: {label: Equity bèta van TenneT volgens Harris-Pringle, symbol: '\beta^{HP}_e',
    expr: harris_pringle(asset_beta=harris_pringle_lowest)}
  harris_pringle_cost_of_equity: {label: Kostenvoet eigen vermogen bij Harris-Pringle, symbol: 'k^{HP}_{EV}',
    expr: cost_of_equity(equity_beta=harris_pringle_applied)}
  harris_pringle_nominal: {label: Nominale WACC bij Harris-Pringle, symbol: 'W^{HP}_{\text{nominaal}}',
    expr: wacc_nominal(cost_of_equity=harris_pringle_cost_of_equity)}
  harris_pringle_real: {label: Reële WACC bij Harris-Pringle, symbol: 'W^{HP}_{\text{reëel}}',
    expr: wacc_real(wacc_nominal=harris_pringle_nominal)}
  harris_pringle_wacc: {label: Midden van de reële WACC bij Harris-Pringle, symbol: 'W^{HP}', decimals: 1,
    expr: '(harris_pringle_real[low] + harris_pringle_real[high]) / 2'}
  asset_beta_difference: {label: Asset bèta volgens Modigliani-Miller min die volgens Harris-Pringle,
    symbol: \Delta\beta_a, expr: asset_beta - harris_pringle_lowest}
  equity_beta_difference: {label: Equity bèta volgens Harris-Pringle min die volgens Modigliani-Miller,
    symbol: \Delta\beta_e, expr: harris_pringle_applied - equity_beta}
  mean_traded_share: {label: Gemiddeld deel van de dagen met handel, symbol: '\bar{h}_{<frequency>}', decimals: 0,
    expr: 'mean(traded_share, over=peer)'}
  overall_traded_share: {label: 'Gemiddeld deel van de dagen met handel, beide reeksen', symbol: '\bar{h}', decimals: 0,
    expr: 'mean(mean_traded_share, over=frequency)'}
  least_traded_share: {label: Laagste deel van de dagen met handel, symbol: 'h_{\text{min},<frequency>}', decimals: 0,
    expr: 'min(traded_share, over=peer)'}
  lowest_traded_share: {label: 'Laagste deel van de dagen met handel, beide reeksen', symbol: 'h_{\text{min}}',
    decimals: 0, expr: 'min(least_traded_share, over=frequency)'}

  addition_p_value: {label: P-waarde (uitbreiding), symbol: p, expr: 'anova_p(addition_f, addition_size, addition)'}

  # The ANOVAs take one observation per company. The report does not say so, but its figures fit this reading.
  company_beta: {label: Gemiddelde van dag- en weekbèta, symbol: '\beta_{<peer>}', decimals: 3,
    expr: 'mean(peer_beta, over=frequency)'}
  overall_beta: {label: Gemiddelde bèta van alle ondernemingen, symbol: '\bar{\beta}',
    expr: 'mean(company_beta, over=peer)'}
  europe_size: {label: Aantal ondernemingen,
    symbol: 'n_{<continent>}', expr: 'count(company_beta, over=peer[europe=continent])'}
  europe_median_beta: {label: Mediane bèta, symbol: '\tilde{\beta}_{<continent>}',
    expr: 'median(company_beta, over=peer[europe=continent])'}
  europe_mean_beta: {label: Gemiddelde bèta, symbol: '\bar{\beta}_{<continent>}',
    expr: 'mean(company_beta, over=peer[europe=continent])'}
  europe_between: {label: Kwadratensom tussen de groepen (Europa), symbol: 'SS_{\text{tussen}}', decimals: 4,
    expr: 'anova_between(europe_size, europe_mean_beta, overall_beta, continent)'}
  europe_within: {label: Kwadratensom binnen de groepen (Europa), symbol: 'SS_{\text{binnen}}', decimals: 4,
    expr: 'anova_within(company_beta, europe_mean_beta, peer[europe=continent], continent)'}
  europe_f: {label: Toetsingsgrootheid (Europa), symbol: F,
    expr: 'anova_f(europe_between, europe_within, europe_size, continent)'}
  europe_p_value: {label: P-waarde (Europa), symbol: p, expr: 'anova_p(europe_f, europe_size, continent)'}
  us_size: {label: Aantal ondernemingen,
    symbol: 'n_{<origin>}', expr: 'count(company_beta, over=peer[america=origin])'}
  us_median_beta: {label: Mediane bèta, symbol: '\tilde{\beta}_{<origin>}',
    expr: 'median(company_beta, over=peer[america=origin])'}
  us_mean_beta: {label: Gemiddelde bèta, symbol: '\bar{\beta}_{<origin>}',
    expr: 'mean(company_beta, over=peer[america=origin])'}
  us_between: {label: Kwadratensom tussen de groepen (Amerika), symbol: 'SS_{\text{tussen}}', decimals: 4,
    expr: 'anova_between(us_size, us_mean_beta, overall_beta, origin)'}
  us_within: {label: Kwadratensom binnen de groepen (Amerika), symbol: 'SS_{\text{binnen}}', decimals: 4,
    expr: 'anova_within(company_beta, us_mean_beta, peer[america=origin], origin)'}
  us_f: {label: Toetsingsgrootheid (Amerika), symbol: F, expr: 'anova_f(us_between, us_within, us_size, origin)'}
  us_p_value: {label: P-waarde (Amerika), symbol: p, expr: 'anova_p(us_f, us_size, origin)'}
  us_beta_excess: {label: Relatief verschil van de Amerikaanse bèta, symbol: '\Delta_{\text{VS}}', decimals: 0,
    expr: 'relative_difference(us_mean_beta[Amerika], us_mean_beta[Niet-Amerika])'}

  # Other regulators' betas
  regulator_equity_beta:
    label: Equity bèta
    symbol: \beta_{e,<regulator>}
    cases:
      - where: regulator[beta_basis=opgegeven]
        expr: >-
          equity_beta(asset_beta=survey_asset_beta[regulator.answer,distribution], gearing=comparison_gearing,
          tax_rate=comparison_tax_rate)
      - {where: 'regulator[beta_basis=onbekend]', expr: default_equity_beta}
  regulator_market_premium: {label: Marktrisicopremie, symbol: 'MRP_{<regulator>}', decimals: 1,
    expr: 'survey_market_risk_premium[regulator.answer,distribution]'}
  regulator_equity_premium: {label: Risico-opslag eigen vermogen, symbol: 'e_{<regulator>}', unit: percent, decimals: 1,
    expr: regulator_equity_beta * regulator_market_premium}
  mean_equity_beta: {label: Gemiddelde van de equity bèta's, symbol: '\bar{\beta}_{e}',
    expr: 'mean(regulator_equity_beta, over=regulator)'}
  median_equity_beta: {label: Mediaan van de equity bèta's, symbol: '\tilde{\beta}_{e}',
    expr: 'median(regulator_equity_beta, over=regulator)'}
  west_mean_equity_beta: {label: "Gemiddelde van de equity bèta's, West-Europa", symbol: '\bar{\beta}_{\text{west},e}',
    expr: 'mean(regulator_equity_beta, over=regulator[region=West])'}
  west_median_equity_beta: {label: "Mediaan van de equity bèta's, West-Europa", symbol: '\tilde{\beta}_{\text{west},e}',
    expr: 'median(regulator_equity_beta, over=regulator[region=West])'}
  mean_market_premium: {label: Gemiddelde van de marktrisicopremies, symbol: '\bar{MRP}', decimals: 1,
    expr: 'mean(regulator_market_premium, over=regulator)'}
  median_market_premium: {label: Mediaan van de marktrisicopremies, symbol: '\tilde{MRP}', decimals: 1,
    expr: 'median(regulator_market_premium, over=regulator)'}
  west_mean_market_premium: {label: 'Gemiddelde van de marktrisicopremies, West-Europa',
    symbol: '\bar{MRP}_{\text{west}}', decimals: 1, expr: 'mean(regulator_market_premium, over=regulator[region=West])'}
  west_median_market_premium: {label: 'Mediaan van de marktrisicopremies, West-Europa',
    symbol: '\tilde{MRP}_{\text{west}}', decimals: 1,
    expr: 'median(regulator_market_premium, over=regulator[region=West])'}
  mean_equity_premium: {label: Gemiddelde van de risico-opslagen, symbol: '\bar{e}', decimals: 1,
    expr: 'mean(regulator_equity_premium, over=regulator)'}
  median_equity_premium: {label: Mediaan van de risico-opslagen, symbol: '\tilde{e}', decimals: 1,
    expr: 'median(regulator_equity_premium, over=regulator)'}
  west_mean_equity_premium: {label: 'Gemiddelde van de risico-opslagen, West-Europa', symbol: '\bar{e}_{\text{west}}',
    decimals: 1, expr: 'mean(regulator_equity_premium, over=regulator[region=West])'}
  west_median_equity_premium: {label: 'Mediaan van de risico-opslagen, West-Europa', symbol: '\tilde{e}_{\text{west}}',
    decimals: 1, expr: 'median(regulator_equity_premium, over=regulator[region=West])'}
  rounded_equity_beta: {label: 'Equity bèta van de EK, afgerond', symbol: '\hat{\beta}_e', expr: equity_beta,
    round: {decimals: 2, kind: assumed, source: Paragraaf 6.4 rekent verder met de equity bèta zoals Figuur 3 die geeft.}}
  applied_equity_premium: {label: Risico-opslag eigen vermogen van de EK, symbol: 'e_{\text{EK}}', unit: percent,
    decimals: 1, expr: rounded_equity_beta * mid_market_risk_premium}
  # A name of its own, since Bijlage 1 prints it otherwise than the chapters.
  compared_equity_beta: {label: Equity bèta van de EK in de vergelijking, symbol: '\beta_{e,\text{EK}}',
    expr: rounded_equity_beta}
  compared_equity_premium: {label: Risico-opslag van de EK in de vergelijking, symbol: 'e^{*}_{\text{EK}}', decimals: 1,
    unit: percent, expr: compared_equity_beta * mid_market_risk_premium}
  reported_beta: {label: Opgegeven equity bèta, symbol: '\beta^{*}_{e,<respondent>}', where: 'respondent[counted=ja]',
    expr: 'survey_equity_beta[respondent,respondent.main_network]'}
  reported_premium: {label: Opgegeven risico-opslag eigen vermogen, symbol: 'e^{*}_{<respondent>}', unit: percent,
    where: 'respondent[counted=ja]',
    expr: 'reported_beta * survey_market_risk_premium[respondent,respondent.main_network]'}
  mean_reported_beta: {label: Gemiddelde opgegeven equity bèta, symbol: '\bar{\beta}^{*}_e',
    expr: 'mean(reported_beta, over=respondent[counted=ja])'}
  median_reported_beta: {label: Mediane opgegeven equity bèta, symbol: '\tilde{\beta}^{*}_e',
    expr: 'median(reported_beta, over=respondent[counted=ja])'}
  rough_reported_beta:
    label: Gemiddelde opgegeven equity bèta, afgerond
    symbol: \bar{\beta}^{**}_e
    expr: mean_reported_beta
    round: {decimals: 1, kind: assumed, source: Paragraaf 6.4 geeft het gemiddelde met één decimaal en rekent daarmee verder.}
  reported_beta_gap: {label: Equity bèta van de EK min het afgeronde gemiddelde van de enquête,
    symbol: '\Delta\beta^{*}_e', expr: equity_beta - rough_reported_beta}
  mean_reported_premium: {label: Gemiddelde opgegeven risico-opslag, symbol: '\bar{e}^{*}', decimals: 1,
    expr: 'mean(reported_premium, over=respondent[counted=ja])'}
  median_reported_premium: {label: Mediane opgegeven risico-opslag, symbol: '\tilde{e}^{*}', decimals: 1,
    expr: 'median(reported_premium, over=respondent[counted=ja])'}

  # Gearing
  mean_gearing: {label: Gemiddelde van de gearing, symbol: '\bar{g}', decimals: 0,
    expr: 'mean(regulator_gearing, over=regulator)'}
  median_gearing: {label: Mediaan van de gearing, symbol: '\tilde{g}', decimals: 0,
    expr: 'median(regulator_gearing, over=regulator)'}
  west_mean_gearing: {label: 'Gemiddelde van de gearing, West-Europa', symbol: '\bar{g}_{\text{west}}', decimals: 0,
    expr: 'mean(regulator_gearing, over=regulator[region=West])'}
  west_median_gearing: {label: 'Mediaan van de gearing, West-Europa', symbol: '\tilde{g}_{\text{west}}', decimals: 0,
    expr: 'median(regulator_gearing, over=regulator[region=West])'}
  rough_mean_gearing:
    label: Gemiddelde gearing in Europa, globaal
    symbol: \bar{g}^{*}
    expr: mean_gearing
    round: &circa
      decimals: -1
      kind: assumed
      source: Het rapport schrijft hier ‘circa’; dat is gelezen als afgerond op tientallen.
  rough_west_mean_gearing: {label: 'Gemiddelde gearing in West-Europa, globaal', symbol: '\bar{g}^{*}_{\text{west}}',
    expr: west_mean_gearing, round: *circa}
  europe_gearing_gap: {label: Gearing van de EK min het Europese gemiddelde, symbol: \Delta g, unit: points,
    expr: gearing - mean_gearing, round: *circa}
  west_gearing_gap: {label: Gearing van de EK min het West-Europese gemiddelde, symbol: '\Delta g_{\text{west}}',
    unit: points, expr: gearing - west_mean_gearing, round: *circa}
  mean_peer_gearing: {label: Gemiddelde gearing van de vergelijkingsgroep, symbol: '\bar{g}_{\text{groep}}',
    decimals: 0, expr: 'mean(peer_gearing, over=peer)'}
  peer_gearing_gap: {label: Gearing van de EK min die van de vergelijkingsgroep, symbol: '\Delta g_{\text{groep}}',
    unit: points, decimals: 1, expr: gearing - mean_peer_gearing}

  # Inflation
  lowest_inflation_forecast: {label: Laagste inflatieraming voor 2008, symbol: '\pi_{\text{laagst}}',
    expr: 'min(inflation_forecast[institution,2008], over=institution)',
    round: &tenths {decimals: 1, kind: assumed, source: De tekst bij Figuur 34 geeft de ramingen op tienden afgerond.}}
  highest_inflation_forecast: {label: Hoogste inflatieraming voor 2008, symbol: '\pi_{\text{hoogst}}',
    expr: 'max(inflation_forecast[institution,2008], over=institution)', round: *tenths}
  mean_inflation: {label: Gemiddelde inflatie in het eerste halfjaar van 2008, symbol: '\bar{\pi}_{<gauge>}',
    decimals: 1, expr: 'mean(monthly_inflation, over=month)'}
  europe_inflation_gap: {label: Europese HICP min Nederlandse CPI, symbol: '\Delta\pi_{\text{Europa}}', unit: points,
    decimals: 1, expr: 'mean_inflation[eu_hicp] - mean_inflation[nl_cpi]'}
  current_inflation_gap: {label: Actuele inflatie min die van de EK, symbol: '\Delta\pi_{\text{actueel}}', unit: points,
    decimals: 2, expr: 'mean_inflation[nl_cpi] - inflation', round: *rough_gap}
  expected_inflation_gap: {label: Raming van het CPB voor 2008 min de inflatie van de EK,
    symbol: '\Delta\pi_{\text{CPB}}', unit: points, decimals: 1, expr: 'expected_inflation[cpb_2008] - inflation'}
  mean_historic_inflation: {label: CPI over de referentieperioden van de rente, symbol: '\pi_{\text{historisch}}',
    expr: '(historic_inflation[2y,cpi] + historic_inflation[5y,cpi]) / 2'}
  historic_inflation_gap: {label: Inflatie van de EK min de historische, symbol: '\Delta\pi_{\text{historisch}}',
    unit: points, expr: inflation - mean_historic_inflation}

  # Other regulators' WACCs, from the rows that Figuur 38 prints
  mean_wacc: {label: Gemiddelde van de WACC, symbol: '\bar{W}_{<measure>}', decimals: 1,
    expr: 'mean(regulator_wacc, over=regulator)'}
  median_wacc: {label: Mediaan van de WACC, symbol: '\tilde{W}_{<measure>}', decimals: 1,
    expr: 'median(regulator_wacc, over=regulator)'}
  west_mean_wacc: {label: 'Gemiddelde van de WACC, West-Europa', symbol: '\bar{W}_{\text{west},<measure>}', decimals: 1,
    expr: 'mean(regulator_wacc, over=regulator[region=West])'}
  west_median_wacc: {label: 'Mediaan van de WACC, West-Europa', symbol: '\tilde{W}_{\text{west},<measure>}',
    decimals: 1, expr: 'median(regulator_wacc, over=regulator[region=West])'}
  dutch_wacc:
    label: WACC van de EK
    symbol: W_{\text{EK},<measure>}
    decimals: 1
    cases:
      - {where: 'measure[nominal|corrected]', expr: mid_wacc_nominal}
      - {where: 'measure[real]', expr: wacc}
  nominal_wacc_gap: {label: Gemiddelde nominale WACC in Europa min die van de EK, symbol: '\Delta W_{\text{nominaal}}',
    unit: points, decimals: 1, expr: 'mean_wacc[nominal] - mid_wacc_nominal'}
  real_wacc_gap: {label: Gemiddelde reële WACC in Europa min die van de EK, symbol: '\Delta W_{\text{reëel}}',
    unit: points, decimals: 1, expr: 'mean_wacc[real] - wacc'}

  # Those rows themselves, rebuilt from the survey. The report gives no recipe; this reading fits its figures.
  rebuilt_tax_rate:
    label: Belastingvoet
    symbol: T_{<regulator>}
    decimals: 1
    per: [regulator, tax_basis]
    cases:
      - {where: 'tax_basis[own]', expr: 'survey_tax_rate[regulator.answer,distribution]'}
      - {where: 'tax_basis[dutch]', expr: tax_rate}
  rebuilt_beta:
    label: Equity bèta bij de eigen gearing
    symbol: \beta_{<regulator>,<tax_basis>}
    cases:
      - where: regulator[beta_basis=opgegeven]
        expr: >-
          equity_beta(asset_beta=survey_asset_beta[regulator.answer,distribution], gearing=regulator_gearing,
          tax_rate=rebuilt_tax_rate)
      - {where: 'regulator[beta_basis=onbekend]', expr: default_equity_beta}
  rebuilt_cost_of_debt:
    label: Kostenvoet vreemd vermogen
    symbol: k_{VV,<regulator>}
    expr: >-
      cost_of_debt(risk_free_rate=survey_risk_free_rate[regulator.answer,distribution],
      total_debt_premium=regulator_debt_premium)
  rebuilt_cost_of_equity:
    label: Kostenvoet eigen vermogen
    symbol: k_{EV,<regulator>}
    expr: >-
      cost_of_equity(risk_free_rate=survey_risk_free_rate[regulator.answer,distribution], equity_beta=rebuilt_beta,
      market_return=survey_market_return[regulator.answer,distribution])
  rebuilt_wacc:
    label: Nominale WACC
    symbol: W_{<regulator>,<tax_basis>}
    decimals: 1
    expr: >-
      wacc_nominal(gearing=regulator_gearing, cost_of_debt=rebuilt_cost_of_debt,
      cost_of_equity=rebuilt_cost_of_equity, tax_rate=rebuilt_tax_rate)
  rebuilt_real_wacc: {label: Reële WACC, symbol: 'W_{\text{reëel},<regulator>}', decimals: 1,
    expr: 'wacc_real(wacc_nominal=rebuilt_wacc[regulator,dutch], inflation=regulator_inflation)'}

  # The survey of E-Control
  survey_cost_of_debt: {label: Kostenvoet vreemd vermogen, symbol: 'k_{VV,<respondent>}',
    expr: 'cost_of_debt(risk_free_rate=survey_risk_free_rate, total_debt_premium=survey_debt_premium)'}
  survey_market_return: {label: Marktrendement, symbol: 'r_{m,<respondent>}',
    expr: 'market_return(risk_free_rate=survey_risk_free_rate, market_risk_premium=survey_market_risk_premium)'}
  survey_cost_of_equity:
    label: Kostenvoet eigen vermogen
    symbol: k_{EV,<respondent>}
    cases:
      - where: respondent[authority!=DERA]
        expr: >-
          cost_of_equity(risk_free_rate=survey_risk_free_rate, equity_beta=survey_equity_beta,
          market_return=survey_market_return)
      # Denmark leaves its beta out. For distribution it gives one figure, which serves both of its rows.
      - {where: 'respondent[authority=DERA]', expr: survey_market_return}
  survey_wacc:
    label: Nominale WACC vóór belastingen
    symbol: W_{<respondent>}
    expr: >-
      wacc_nominal(gearing=survey_gearing, cost_of_debt=survey_cost_of_debt, cost_of_equity=survey_cost_of_equity,
      tax_rate=survey_tax_rate)
