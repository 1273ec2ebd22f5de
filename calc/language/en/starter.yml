Referentieperiode: Reference period
twee jaar: two years
vijf jaar: five years
het gewogen gemiddelde van de twee kostenvoeten: the weighted average of the two costs of capital
Maatstaf: Measure
Europese nutsbedrijven: European utilities
Bedrijfsobligaties: Corporate bonds
Grens: Bound
laag: low
hoog: high
Laag: Low
Hoog: High
Onderneming: Company
Land: Country
Rente op tienjarige staatsleningen: Yield on ten-year government bonds
Gemeten rente-opslag bij een A-rating: Measured spread at an A rating
Transactiekosten: Transaction costs
Asset bèta van de onderneming: Asset beta of the company
Geadviseerde WACC: Advised WACC
drinkwater: water
energie: energy
Italië: Italy
Spanje: Spain
België: Belgium
VK: UK
VS: US
Meting: Measure
vergelijkingsgroep: peer group
Frequentie: Frequency
dagelijks: daily
wekelijks: weekly
Jaar: Year
Soort: Kind
Gemeten rente-opslag: Measured spread
Gerealiseerde inflatie: Realised inflation
realisatie: outturn
voorspelling: forecast
Inflatie volgens de raming van het CPB: Inflation as forecast by the CPB
Gemeten opslag: Measured premium
Opslag vóór afronding: Premium before rounding
totaal: total
wat kredietverstrekkers boven de risicovrije rente vragen, met de transactiekosten: what lenders require above the risk-free
  rate, with the transaction costs
Mediaan van de asset bèta's: Median of the asset betas
mediaan: median
Inflatie per referentieperiode: Inflation per reference period
Gemiddelde inflatie: Mean inflation
NV 2016: New capital 2016
NV 2021: New capital 2021
Kalenderjaar: Calendar year
Leningjaar: Loan year
gerealiseerd: realised
geschat: estimated
geschat met gegevens tot en met: estimated with data up to
1 januari – 31 december: 1 January – 31 December
Jaar van de verwachting: Year of the forecast
Gerealiseerde risicovrije rente: Realised risk-free rate
markt: market
Gerealiseerde renteopslag: Realised debt premium
historisch: historical
Inflatieverwachting: Inflation forecast
verwacht: expected
Risicovrije rente voor nieuwe leningen: Risk-free rate for new loans
nieuw: new
Renteopslag voor nieuwe leningen: Debt premium for new loans
Risicovrije rente van de lening: Risk-free rate of the loan
Renteopslag van de lening: Debt premium of the loan
Risicovrije rente van de portefeuille: Risk-free rate of the portfolio
trap: portfolio
Renteopslag van de portefeuille: Debt premium of the portfolio
Risicovrije rente voor vreemd vermogen: Risk-free rate for debt
Renteopslag: Debt premium
Renteopslag met transactiekosten: Debt premium with transaction costs
Risicovrije rente voor eigen vermogen: Risk-free rate for equity
EV: E
Verwachte inflatie: Expected inflation
Reële WACC, afgerond: Real WACC, rounded
Werelddeel: Continent
Herkomst: Origin
Rendementen: Returns
Mediane asset bèta: Median asset beta
Nominale WACC vóór belastingen: Nominal WACC before tax
met inflatie: with inflation
Reële WACC vóór belastingen: Real WACC before tax
na correctie voor inflatie: after correction for inflation
Niet-Europa: Not Europe
Niet-Amerika: Not America
Europa: Europe
Amerika: America
Noordland: Northland
Zuidland: Southland
Middenland: Midland
Opslag van de bedrijfsobligaties: Spread of the corporate bonds
Opslag van de obligatie van Poldernet: Spread of the bond of Poldernet
obligatie: bond
Obligatie: Bond
Rekenkundig gemiddelde: Arithmetic mean
rek: arith
aandelen: shares
obligaties: bonds
Meetkundig gemiddelde: Geometric mean
meet: geo
Marktwaarde (€ mld): Market value (€ billion)
Bèta uit dagrendementen: Beta from daily returns
Bèta uit weekrendementen: Beta from weekly returns
dag: day
P-waarde van de dag ervoor: P-value of the day before
P-waarde van de dag erna: P-value of the day after
P-waarde van beide samen: P-value of both together
Significantieniveau: Significance level
Gekozen bèta: Chosen beta
Netto schuld gedeeld door beurswaarde: Net debt over market value
schuld: debt
beurswaarde: market value
Kwartaal: Quarter
Netbeheer: Grids
Nutsbedrijven: Utilities
Opmerking: Remark
overnamebod: takeover bid
Marktindex: Market index
Standaardfout: Standard error
Gearing van de onderneming: Gearing of the company
Premie van het land: Premium of the country
Aantal ondernemingen in de groep: Number of companies in the group
opgenomen: included
afgevallen: dropped
Gemiddelde bèta van de groep: Mean beta of the group
Spreiding van de bèta's in de groep: Dispersion of the betas in the group
groep: group
Bèta na Vasicek: Beta after Vasicek
WACC van het voorbeeld: WACC of the example
Fictieve gegevens, gesimuleerd voor een rekenvoorbeeld: Fictional data simulated for a worked example
Maand: Month
Datum: Date
Perioden: Periods
Netbeheerder: Operator
Tariefelement: Tariff element
Categorie: Category
Kostensoort: Type of cost
EHD: extra high pressure
heffingen transport: transport levies
aansluiting: connection
heffingen aansluiting: connection levies
Investeringsjaar: Investment year
Reële WACC van de periode: Real WACC of the period
vóór belastingen; het ene cijfer waarmee alle kosten zijn berekend: before tax; the one figure with which all costs are computed
Rente-opslag: Debt premium
reëel: real
vastrecht klein: fixed small
vastrecht profiel: fixed profiled
vastrecht telemetrie: fixed metered
capaciteit klein: capacity small
capaciteit profiel: capacity profiled
capaciteit telemetrie: capacity metered
EHD vastrecht: EHP fixed
EHD capaciteit: EHP capacity
vastrecht kleinverbruik: fixed charge small users
vastrecht profielgrootverbruik: fixed charge profiled users
vastrecht telemetriegrootverbruik: fixed charge metered users
transportafhankelijk: transport-dependent
aansluiting periodiek: connection periodic
aansluiting eenmalig: connection one-off
aansluitdienst: connection service
Drinkwater: Drinking water
Elektriciteit: Electricity
Net op zee: Offshore grid
Validatie: Validation
Van marktdata naar WACC: From market data to WACC
Atmos Energie: Atmos Energy
Duitsland: Germany
Nederland: Netherlands
Energiebedrijven: Energy companies
Energienetbeheerders: Energy grid operators
Telecombedrijven: Telecom companies
netbeheer: grids
nuts: utilities
Grootteklasse: Size class
Klein: Small
Middelgroot: Medium
Groot: Large
Rente op staatsobligaties: Yield on government bonds
Bodemwaarde: Floor
bodem: floor
Gegeven asset bèta van de sector: Given asset beta of the sector
Werkelijke kostenvoet vreemd vermogen: Actual cost of debt
Rentedragende schulden: Interest-bearing debt
Gewogen kostenvoet van de klasse: Weighted cost of debt of the class
Gewogen kostenvoet van alle leveranciers: Weighted cost of debt of all suppliers
gewogen: weighted
Opslag asymmetrisch reguleringsrisico: Surcharge for asymmetric regulatory risk
Gemiddelde rente: Mean yield
gemiddeld: mean
Asset bèta van de sector: Asset beta of the sector
Kostenvoet eigen vermogen na belasting: Cost of equity after tax
Nominale WACC vóór belasting: Nominal WACC before tax
het gewogen gemiddelde van de kostenvoeten: the weighted mean of the costs of debt and equity
wat aandeelhouders vragen: what shareholders require
WACC, afgerond: WACC, rounded
Redelijk rendement: Reasonable return
Warmte, besluit: Heat, decision
Warmte: Heat
k_{VV: k_{D
