format: 1
title: De x-factor voor regionale netbeheerders gas, 2011-2013
short_title: X-factor gas 2011-2013
reference: 103222_1/246
date: 2010-08-26
publication: >-
  NMa, Bijlage 1 (Uitwerking van de methoden in rekenkundige formules) bij het besluit van 26 augustus 2010
  met kenmerk 103222_1/246
fictional: De netbeheerders en al hun cijfers zijn verzonnen; de publicatie bevat alleen formules.
methods: [xfactor]

settings:
  base_year: 2010              # the last year before the period; the latest data is of the year before it
  final_year: 2013
  first_data_year: 2006        # productivity is measured from here
  first_vintage: 2004
  previous_period_start: 2008
  productivity_reading: printed   # of formula (33): printed or real

dimensions:
  operator: {label: Netbeheerder, letter: i, table: corrections.csv}
  element: {label: Tariefelement, letter: j, table: elements.csv, attributes: {category: Categorie}}
  part:
    label: Kostensoort
    letter: d
    members:
      transport: transport
      ehd: EHD
      transport_levies: heffingen transport
      connection: aansluiting
      connection_levies: heffingen aansluiting
  year: {label: Jaar, letter: t, from: 2004, to: 2013}
  vintage: {label: Investeringsjaar, letter: l, from: 2004, to: 2009}
  reading: {label: Lezing, letter: z, members: {printed: gedrukt, real: reëel}}
  scenario: {label: Scenario, letter: s, members: {low: Laag, high: Hoog}}

inputs:
  cpi:
    table: cpi.csv
    kind: assumed
    source: illustratieve cijfers
  volume: {table: volumes.csv, kind: assumed, source: verzonnen sector}
  tariff: {table: tariffs.csv, column: tariff_2010, kind: assumed, source: verzonnen sector}
  previous_set_volume: {table: tariffs.csv, column: set_volume_2008_2010, kind: assumed, source: verzonnen sector}
  connection_fees: {table: connection_fees.csv, column: received_2009, kind: assumed, source: verzonnen sector}
  correction: {table: corrections.csv, column: correction_2010, kind: assumed, source: verzonnen sector}
  opex: {table: opex.csv, kind: assumed, source: verzonnen sector}
  depreciation: {table: assets.csv, kind: assumed, source: verzonnen sector}
  asset_value: {table: assets.csv, kind: assumed, source: verzonnen sector}
  productivity_connection:
    value: 0%
    kind: assumed
    source: nodig voor formule (29); de publicatie geeft geen formule of waarde
  quality_factor: {value: 0%, kind: adopted, source: randnummer 3}

  # The parameters of the WACC, for formulas (11), (12) and (39)-(42).
  risk_free_rate:
    per: scenario
    from: {case: wacc-elektriciteit-2011, name: "risk_free_rate[<scenario>]"}
    kind: assumed
    source: voor gas niet gegeven
  total_debt_premium:
    label: Rente-opslag
    definition: wat kredietverstrekkers boven de risicovrije rente vragen
    per: scenario
    from: {case: wacc-elektriciteit-2011, name: "debt_premium[<scenario>]"}
    kind: assumed
    source: voor gas niet gegeven
  market_risk_premium:
    per: scenario
    from: {case: wacc-elektriciteit-2011, name: "market_risk_premium[<scenario>]"}
    kind: assumed
    source: voor gas niet gegeven
  asset_beta:
    per: scenario
    from: {case: wacc-elektriciteit-2011, name: "asset_beta[<scenario>]"}
    kind: assumed
    source: voor gas niet gegeven
  gearing:
    per: scenario
    from: {case: wacc-elektriciteit-2011, name: "gearing[<scenario>]"}
    kind: assumed
    source: voor gas niet gegeven
  tax_rate:
    symbol: T_{<base_year+1>\text{–}<final_year>}
    per: scenario
    from: {case: wacc-elektriciteit-2011, name: "tax_rate[<scenario>]"}
    kind: assumed
    source: voor gas niet gegeven
  inflation:
    symbol: cpi_{<base_year+1>\text{–}<final_year>}
    per: scenario
    from: {case: wacc-elektriciteit-2011, name: "inflation[<scenario>]"}
    kind: assumed
    source: voor gas niet gegeven

  raw_beta:
    label: Ruwe asset bèta van de onderneming
    symbol: \beta_{a,\text{ruw}}
    value: 0,60
    kind: assumed
    source: verzonnen voor het rekenvoorbeeld
  own_deviation:
    label: Standaarddeviatie van de onderneming
    symbol: \sigma_i
    definition: de onzekerheid van haar eigen bèta
    value: 0,10
    kind: assumed
    source: verzonnen voor het rekenvoorbeeld
  group_beta:
    label: Ruwe asset bèta van de groep
    symbol: \beta_{a(\text{groep}),\text{ruw}}
    value: 0,40
    kind: assumed
    source: verzonnen voor het rekenvoorbeeld
  group_deviation:
    label: Standaarddeviatie van de groep
    symbol: \sigma_{\text{groep}}
    definition: de spreiding van de bèta's in de vergelijkingsgroep
    value: 0,20
    kind: assumed
    source: verzonnen voor het rekenvoorbeeld

computed:
  cost_of_debt: {}
  equity_beta: {}
  market_return: {}
  cost_of_equity: {}
  wacc_nominal: {}
  wacc_real: {}
  wacc:
    label: Reële WACC van de periode
    symbol: WACC_{\text{reëel},<base_year+1>\text{–}<final_year>}
    definition: vóór belastingen; het ene cijfer waarmee alle kosten zijn berekend
    expr: (wacc_real[low] + wacc_real[high]) / 2
    round: {decimals: 1, kind: assumed, source: voor gas niet gegeven; zo is de WACC voor elektriciteit afgerond}
  vasicek: {label: Asset bèta na de Vasicek-correctie}

  # Both readings of formula (33) side by side, whichever of them the setting chooses.
  productivity_by_reading:
    label: Productiviteitsverandering per lezing
    symbol: PV_{<year>}^{TD,<reading>}
    per: [year, reading]
    cases:
      - {where: "reading[printed]", formula: productivity, with: {productivity_reading: printed}}
      - {where: "reading[real]", formula: productivity, with: {productivity_reading: real}}
  mean_productivity_by_reading:
    label: Gemiddelde productiviteitsverandering per lezing
    symbol: PV^{TD,<reading>}
    formula: mean_productivity
    with: {productivity: productivity_by_reading}
  efficient_transport_cost_by_reading:
    label: Efficiënte kosten transportdienst per lezing
    symbol: C_{<operator>,<base_year>}^{eff,TD,<reading>}
    formula: efficient_transport_cost
    with: {productivity_transport: mean_productivity_by_reading}
  efficient_unit_cost_by_reading:
    label: Efficiënte kosten per eenheid output per lezing
    symbol: C_{<final_year>}^{eff,<reading>}
    decimals: 4
    formula: efficient_unit_cost
    with:
      efficient_transport_cost: efficient_transport_cost_by_reading
      productivity_transport: mean_productivity_by_reading
  final_revenue_by_reading:
    label: Eindinkomsten per lezing
    symbol: EI_{<operator>,<final_year>}^{<reading>}
    formula: final_revenue
    with: {efficient_unit_cost: efficient_unit_cost_by_reading}
  x_factor_by_reading:
    label: x-factor per lezing
    symbol: x_{<operator>}^{<reading>}
    formula: x_factor
    with: {final_revenue: final_revenue_by_reading}
  x_factor_difference:
    label: Verschil in x-factor tussen de lezingen
    symbol: \Delta x_{<operator>}
    unit: points
    expr: x_factor_by_reading[real] - x_factor_by_reading[printed]
  final_revenue_difference:
    label: Verschil in eindinkomsten tussen de lezingen
    symbol: \Delta EI_{<operator>,<final_year>}
    expr: final_revenue_by_reading[printed] - final_revenue_by_reading[real]
  sector_revenue_difference:
    label: Verschil in eindinkomsten van de sector
    symbol: \Delta EI_{<final_year>}
    expr: sum(final_revenue_difference, over=operator)
  mean_x_factor_difference:
    label: Gemiddeld verschil in x-factor
    symbol: \Delta x
    expr: mean(x_factor_difference, over=operator)
