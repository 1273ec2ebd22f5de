# yaml-language-server: $schema=../../case.schema.json
format: 1
title: Bijlage x-factor
# subtitle: Uitwerking van de methode
# organisation: Naam van de organisatie
# reference: kenmerk 123
# date: 2027-01-31
# logo: logo.svg
# accent: "#154273"

# Marks every page as a draft. Remove it when each input has its own value, kind and source.
draft: true

# Remove this once the tables hold real figures.
fictional: De gegevens in dit concept zijn verzonnen.

methods:
- xfactor

settings:
  base_year: 2010
  final_year: 2013
  first_data_year: 2006
  first_vintage: 2004
  previous_period_start: 2008
  productivity_reading: printed

dimensions:
  operator:
    label: Netbeheerder
    letter: i
    table: corrections.csv
  element:
    label: Tariefelement
    letter: j
    table: elements.csv
    attributes:
      category: Categorie
  part:
    label: Kostensoort
    letter: d
    members:
      transport: transport
      ehd: EHD
      transport_levies: heffingen transport
      connection: aansluiting
      connection_levies: heffingen aansluiting
  year:
    label: Jaar
    letter: t
    from: 2004
    to: 2013
  vintage:
    label: Investeringsjaar
    letter: l
    from: 2004
    to: 2009

# Replace each value. Then set `kind` (observed, adopted or assumed) and say in `source` where it comes from.
inputs:
  cpi:
    table: cpi.csv
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  volume:
    table: volumes.csv
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  tariff:
    table: tariffs.csv
    column: tariff_2010
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  previous_set_volume:
    table: tariffs.csv
    column: set_volume_2008_2010
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  connection_fees:
    table: connection_fees.csv
    column: received_2009
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  correction:
    table: corrections.csv
    column: correction_2010
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  opex:
    table: opex.csv
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  depreciation:
    table: assets.csv
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  asset_value:
    table: assets.csv
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  productivity_connection:
    value: 0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  quality_factor:
    value: 0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
  wacc:
    label: Reële WACC van de periode
    symbol: WACC_{\text{reëel},<base_year+1>\text{–}<final_year>}
    kind: assumed
    source: te vervangen; voorlopig de waarde uit X-factor gas 2011-2013
    value: 6,2%
