risk_free_rate:
  label: Risicovrije rente
  symbol: r_f
  definition: wat beleggers vragen voor een belegging waaraan geen risico kleeft
debt_premium:
  label: Rente-opslag
  symbol: r_{\text{krediet}}
  definition: wat kredietverstrekkers boven de risicovrije rente vragen
transaction_costs:
  label: Opslag transactiekosten
  symbol: r_{\text{transactie}}
  definition: de vergoeding voor de kosten van het aantrekken van leningen
total_debt_premium:
  label: Rente-opslag met transactiekosten
  symbol: r_o
cost_of_debt:
  label: Kostenvoet vreemd vermogen
  symbol: k_{VV}
approximate_yield:
  label: Benaderd effectief rendement
  symbol: SYTM
market_risk_premium:
  label: Marktrisicopremie
  symbol: MRP
  definition: wat de marktportefeuille naar verwachting meer opbrengt dan een risicovrije belegging
market_return:
  label: Marktrendement
  symbol: r_m
  definition: wat beleggers van de marktportefeuille vragen
cost_of_equity:
  label: Kostenvoet eigen vermogen
  symbol: k_{EV}
  definition: wat aandeelhouders na belasting vragen
asset_beta:
  label: Asset bèta
  symbol: \beta_a
  definition: het marktrisico van een onderneming zonder schulden
equity_beta:
  label: Equity bèta
  symbol: \beta_e
  definition: hoe sterk het rendement op de aandelen met de markt meebeweegt
unlevered_beta:
  label: Asset bèta
  symbol: \beta_a
vasicek:
  label: Bèta na de Vasicek-correctie
  symbol: \beta_a
blume:
  label: Bèta na de Blume-correctie
  symbol: \beta_{\text{Blume}}
harris_pringle:
  label: Equity bèta volgens Harris-Pringle
  symbol: \beta^{HP}_e
gearing:
  label: Gearing
  symbol: g
  definition: het deel van het totale vermogen dat geleend is
tax_rate:
  label: Belastingvoet
  symbol: T
  definition: het tarief van de vennootschapsbelasting
inflation:
  label: Inflatie
  symbol: cpi
  definition: de verwachte jaarlijkse stijging van de consumentenprijzen
wacc:
  label: Vastgestelde WACC
  symbol: WACC
wacc_nominal:
  label: Nominale WACC
  symbol: WACC_{\text{nominaal}}
  definition: vóór belastingen, met de vergoeding voor inflatie
real_rate:
  label: Reële rente
  symbol: r_{\text{reëel}}
wacc_real:
  label: Reële WACC
  symbol: WACC_{\text{reëel}}
  definition: vóór belastingen, zonder de vergoeding voor inflatie
loan_share:
  label: Aandeel in de leningenportefeuille
  symbol: w_{<loan_year>,<year>}
existing_share:
  label: Aandeel bestaande leningen
  symbol: w_{\text{bestaand},<year>}
new_share:
  label: Aandeel nieuwe leningen
  symbol: w_{\text{nieuw},<year>}
ratio:
  label: Verhouding
  symbol: v
count:
  label: Aantal
  symbol: n
anova_between:
  label: Kwadratensom tussen de groepen
  symbol: SS_{tussen}
anova_within:
  label: Kwadratensom binnen de groepen
  symbol: SS_{binnen}
anova_f:
  label: Toetsingsgrootheid
  symbol: F
anova_p:
  label: P-waarde
  symbol: p
relative_difference:
  label: Relatief verschil
  symbol: \Delta
forecast_error:
  label: Afwijking van de schatting
  symbol: \Delta
durbin_watson:
  label: Toetsingsgrootheid van Durbin-Watson
  symbol: d
peer_score:
  label: Toets aan de liquiditeitscriteria
  symbol: s
  definition: vanaf 1 is aan beide voldaan
weakest_peer:
  label: Laagste toetswaarde in de groep
  symbol: s_{\text{laagste}}
group_score:
  label: Omvang van de groep ten opzichte van de norm
  symbol: s_{\text{groep}}
cpi:
  label: Prijsstijging
  symbol: cpi_{<year>}
  definition: de stijging van de consumentenprijzen die voor dat jaar telt, als deel van 1
opex:
  label: Operationele kosten
  symbol: OPEX_{<operator>,<year>}^{<part>}
  definition: gestandaardiseerd, per netbeheerder, jaar en kostensoort
depreciation:
  label: Afschrijvingen
  symbol: Afs_{<operator>,<year>,<vintage>}^{<part>}
  definition: gestandaardiseerd, op de investeringen van één jaar en in het prijspeil van dat investeringsjaar
asset_value:
  label: Gestandaardiseerde activawaarde
  symbol: GAW_{<operator>,<year>,<vintage>}^{<part>}
  definition: wat aan het eind van het jaar over is van de investeringen van één jaar, in het prijspeil van toen
volume:
  label: Gefactureerd volume
  symbol: v_{<operator>,<element>,<year>}
  definition: het aantal eenheden van een tariefelement dat de netbeheerder in rekening bracht
tariff:
  label: Transporttarief <base_year>
  symbol: P_{<operator>,<element>,<base_year>}
  definition: zoals het gold, dus met de nacalculaties erin
previous_set_volume:
  label: Rekenvolume <previous_period_start>–<base_year>
  symbol: rv_{<operator>,<element>,<previous_period_start>\text{–}<base_year>}
  definition: zoals het voor de vorige reguleringsperiode vastlag
correction:
  label: Nacalculatiebedrag
  symbol: NC_{<operator>,<base_year>}
  definition: wat in de tarieven van <base_year> is verrekend zonder dat er kosten van dat jaar tegenover staan
connection_fees:
  label: Ontvangen aansluitvergoedingen
  symbol: ov_{<operator>,<element>,<base_year-1>}
  definition: wat een element van de aansluitdienst in <base_year-1> opbracht
productivity_connection:
  label: Verwachte productiviteitsverandering aansluitdienst
  symbol: E(PV_{<base_year+1>\text{–}<final_year>}^{AD})
  definition: per jaar van de reguleringsperiode
quality_factor:
  label: q-factor
  symbol: q_{<operator>}
  definition: de jaarlijkse opslag of korting voor kwaliteit, als deel van 1
fair_return:
  label: Redelijk rendement
  symbol: Rnd_{red}
  definition: de vergoeding per euro activawaarde
vintage_capex:
  label: Kapitaalkosten per investeringsjaar
  symbol: CAPEX_{<operator>,<year>,<vintage>}^{<part>}
  definition: afschrijving en rendement op de investeringen van één jaar
capex:
  label: Kapitaalkosten
  symbol: CAPEX_{<operator>,<year>}^{<part>}
  definition: gestandaardiseerd, van alle investeringsjaren samen
cost:
  label: Economische kosten
  symbol: C_{<operator>,<year>}^{<part>}
  definition: gestandaardiseerd, met een redelijk rendement erin
transport_cost:
  label: Kosten transportdienst
  symbol: C_{<operator>,<year>}^{TD}
  definition: met EHD en lokale heffingen
ehd_cost:
  label: Kosten EHD
  symbol: C_{<operator>,<year>}^{EHD}
  definition: het deel van de transportkosten dat bij een net met extra hoge druk hoort
transport_orv:
  label: ORV transportdienst
  symbol: ORV_{<operator>,<year>}^{TD}
  definition: het deel van de transportkosten dat uit objectiveerbare regionale verschillen voortkomt
connection_cost:
  label: Kosten aansluitdienst
  symbol: C_{<operator>,<base_year-1>}^{AD}
  definition: met lokale heffingen
local_levies:
  label: Lokale heffingen
  symbol: LH_{<operator>,<base_year-1>}
  definition: van beide diensten samen
expected_volume:
  label: Geschat volume <base_year>
  symbol: E(v_{<operator>,<element>,<base_year>})
set_volume:
  label: Rekenvolume <base_year+1>–<final_year>
  symbol: rv_{<operator>,<element>,<base_year+1>\text{–}<final_year>}
  definition: het vaste volume waarmee tarieven in inkomsten worden omgerekend
corrected_tariff:
  label: Tarief zonder nacalculaties
  symbol: P_{<operator>,<element>,<base_year>}^{-NC}
  definition: het transporttarief van <base_year> nadat het nacalculatiebedrag eruit is gehaald
connection_tariff:
  label: Tarief aansluitdienst
  symbol: p_{<operator>,<element>,<base_year>}
  definition: afgeleid uit de ontvangen vergoedingen
initial_transport_revenue:
  label: Begininkomsten transportdienst
  symbol: BI_{<operator>,<base_year>}^{TD}
initial_connection_revenue:
  label: Begininkomsten aansluitdienst
  symbol: BI_{<operator>,<base_year>}^{AD}
initial_revenue:
  label: Begininkomsten
  symbol: BI_{<operator>,<base_year>}
  definition: het bedrag waarmee het inkomstenpad van de netbeheerder in <base_year> begint
weight:
  label: Wegingsfactor
  symbol: wf_{<element>,<base_year>}
  definition: wat één eenheid van een tariefelement aan output oplevert, voor elke netbeheerder gelijk
transport_weight:
  label: Wegingsfactor transport
  symbol: wf_{<element>,<base_year>}^{TD}
  definition: de wegingsfactor van een transportelement buiten EHD
balance_factor:
  label: Balansfactor
  symbol: bf
  definition: de kosten per euro inkomsten van de aansluitdienst, gedeeld door die van de transportdienst
composite_output:
  label: Samengestelde output
  symbol: SO_{<operator>,<base_year>}
  definition: alles wat de netbeheerder levert, gewogen tot één getal
transport_output:
  label: Output transport zonder EHD
  symbol: SO_{<operator>,<year>}^{TD-EHD}
  definition: de samengestelde output van alleen de transportelementen buiten EHD
ehd_tariff:
  label: EHD-tarief zonder nacalculaties
  symbol: P_{<element>,<base_year>}^{-NC}
  definition: van de ene netbeheerder die dit element heeft
ehd_set_volume:
  label: Rekenvolume EHD
  symbol: rv_{<element>,<base_year+1>\text{–}<final_year>}
  definition: van de ene netbeheerder die dit element heeft
ehd_output:
  label: Prestatie EHD
  symbol: P^{EHD}
  definition: de EHD-volumes tegen hun eigen tarieven
ehd_output_corrected:
  label: Gecorrigeerde prestatie EHD
  symbol: GP^{EHD}
  definition: de output die de EHD-kosten in het gewone transportnet zouden opleveren
unit_cost:
  label: Kosten per eenheid output
  symbol: c_{<year>}^{PV}
  definition: van het transport in de hele sector, zonder EHD en ORV, in het prijspeil van dat jaar
unit_cost_at_inflation:
  label: Kosten per eenheid bij alleen prijsstijging
  symbol: c_{<year>}^{cpi}
productivity:
  label: Productiviteitsverandering
  symbol: PV_{<year>}^{TD}
  definition: van het transport in de hele sector, in één jaar; positief is een verbetering
mean_productivity:
  label: Gemiddelde productiviteitsverandering
  symbol: PV_{<first_data_year>\text{–}<base_year-1>}^{TD}
  definition: per jaar, gemeten van <first_data_year> tot en met <base_year-1>
productivity_transport:
  label: Verwachte productiviteitsverandering transportdienst
  symbol: E(PV_{<base_year+1>\text{–}<final_year>}^{TD})
  definition: per jaar van de reguleringsperiode
efficient_transport_cost:
  label: Efficiënte kosten transportdienst
  symbol: C_{<operator>,<base_year>}^{eff,TD}
  definition: in <base_year>, zonder ORV
efficient_connection_cost:
  label: Efficiënte kosten aansluitdienst
  symbol: C_{<operator>,<base_year>}^{eff,AD}
  definition: in <base_year>, zonder lokale heffingen
efficient_unit_cost:
  label: Efficiënte kosten per eenheid output
  symbol: C_{<final_year>}^{eff}
  definition: de maatstaf voor <final_year>, met een redelijk rendement erin
base_year_levies:
  label: Geschatte lokale heffingen <base_year>
  symbol: E(LH_{<operator>,<base_year>})
expected_levies:
  label: Geschatte lokale heffingen <final_year>
  symbol: E(LH_{<operator>,<final_year>})
expected_orv:
  label: Verwachte ORV
  symbol: E(ORV_{<operator>,<final_year>})
  definition: de kosten van objectiveerbare regionale verschillen, die buiten de maatstaf om worden vergoed
final_revenue:
  label: Eindinkomsten
  symbol: EI_{<operator>,<final_year>}
  definition: het bedrag waarop de x-factor moet uitkomen, in het prijspeil van <base_year>
x_factor:
  label: x-factor
  symbol: x_{<operator>}
  definition: de jaarlijkse doelmatigheidskorting van <base_year+1> tot en met <final_year>, als deel van 1
allowed_revenue:
  label: Toegestane inkomsten
  symbol: TI_{<operator>,<year>}
  definition: wat de tarieven van de netbeheerder bij de rekenvolumina samen mogen opbrengen
final_allowed_revenue:
  label: Eindinkomsten met q en cpi
  symbol: EI_{<operator>,<final_year>}^{x,q,cpi}
  definition: het eindpunt van het inkomstenpad, in het prijspeil van <final_year>
final_revenue_from_x:
  label: Eindinkomsten uit de x-factor
  symbol: EI_{<operator>,<final_year>}
  definition: het eindpunt van het inkomstenpad als alleen de x-factor werkt
cpi_in_hundredths:
  label: Prijsstijging in delen van 100
  symbol: cpi_{<year>}
x_in_hundredths:
  label: x-factor in delen van 100
  symbol: x
  definition: de doelmatigheidskorting
q_in_hundredths:
  label: q-factor in delen van 100
  symbol: q
  definition: de kwaliteitsterm
revenue_path:
  label: Inkomsten op het inkomstenpad
  symbol: TI_{<year>}
  definition: de totale inkomsten van dat jaar; voor <base_year> zijn dat de begininkomsten
statutory_revenue:
  label: Totale inkomsten
  symbol: TI_{<year>}
  definition: alle tarieven van een jaar, elk maal zijn rekenvolume
next_statutory_revenue:
  label: Totale inkomsten een jaar later
  symbol: TI_{<year+1>}
debt_beta:
  label: Debt bèta
  symbol: \beta_d
  definition: het marktrisico dat de kredietverstrekkers dragen
wacc_vanilla:
  label: Vanilla WACC
  symbol: WACC_{\text{vanilla}}
  definition: vreemd vermogen vóór en eigen vermogen na belastingen
wacc_post_tax:
  label: WACC na belastingen
  symbol: WACC_{\text{na belastingen}}
  definition: met de aftrek van de rente verwerkt
