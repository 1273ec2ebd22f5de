risk_free_rate:
  label: Risk-free rate
  symbol: r_f
  definition: what investors require for an investment that bears no risk
debt_premium:
  label: Debt premium
  symbol: r_{\text{credit}}
  definition: what lenders require above the risk-free rate
transaction_costs:
  label: Transaction costs
  symbol: r_{\text{transaction}}
  definition: the allowance for the costs of raising loans
total_debt_premium:
  label: Debt premium with transaction costs
  symbol: r_p
cost_of_debt:
  label: Cost of debt
  symbol: k_D
approximate_yield:
  label: Approximate yield to maturity
  symbol: SYTM
market_risk_premium:
  label: Market risk premium
  symbol: MRP
  definition: what the market portfolio is expected to earn above a risk-free investment
market_return:
  label: Market return
  symbol: r_m
  definition: what investors require of the market portfolio
cost_of_equity:
  label: Cost of equity
  symbol: k_E
  definition: what shareholders require after tax
asset_beta:
  label: Asset beta
  symbol: \beta_a
  definition: the market risk of a company without debt
equity_beta:
  label: Equity beta
  symbol: \beta_e
  definition: how strongly the return on the shares moves with the market
unlevered_beta:
  label: Asset beta
  symbol: \beta_a
vasicek:
  label: Beta after Vasicek's adjustment
  symbol: \beta_a
blume:
  label: Beta after Blume's adjustment
  symbol: \beta_{\text{Blume}}
harris_pringle:
  label: Equity beta by Harris-Pringle
  symbol: \beta^{HP}_e
gearing:
  label: Gearing
  symbol: g
  definition: the part of total capital that is borrowed
tax_rate:
  label: Tax rate
  symbol: T
  definition: the rate of corporate income tax
inflation:
  label: Inflation
  symbol: cpi
  definition: the expected yearly rise in consumer prices
wacc:
  label: Decided WACC
  symbol: WACC
wacc_nominal:
  label: Nominal WACC
  symbol: WACC_{\text{nominal}}
  definition: before tax, with the compensation for inflation
real_rate:
  label: Real rate
  symbol: r_{\text{real}}
wacc_real:
  label: Real WACC
  symbol: WACC_{\text{real}}
  definition: before tax, without the compensation for inflation
loan_share:
  label: Share in the loan portfolio
  symbol: w_{<loan_year>,<year>}
existing_share:
  label: Share of existing loans
  symbol: w_{\text{existing},<year>}
new_share:
  label: Share of new loans
  symbol: w_{\text{new},<year>}
ratio:
  label: Ratio
  symbol: q
count:
  label: Count
  symbol: n
anova_between:
  label: Sum of squares between the groups
  symbol: SS_{between}
anova_within:
  label: Sum of squares within the groups
  symbol: SS_{within}
anova_f:
  label: Test statistic
  symbol: F
anova_p:
  label: P-value
  symbol: p
relative_difference:
  label: Relative difference
  symbol: \Delta
forecast_error:
  label: Forecast error
  symbol: \Delta
durbin_watson:
  label: Durbin-Watson statistic
  symbol: d
peer_score:
  label: Test against the liquidity criteria
  symbol: s
  definition: from 1 upwards both are met
weakest_peer:
  label: Lowest score in the group
  symbol: s_{\text{lowest}}
group_score:
  label: Size of the group relative to the norm
  symbol: s_{\text{group}}
cpi:
  label: Price rise
  symbol: cpi_{<year>}
  definition: the rise in consumer prices that counts for that year, as a fraction of 1
opex:
  label: Operating costs
  symbol: OPEX_{<operator>,<year>}^{<part>}
  definition: standardised, per operator, year and type of cost
depreciation:
  label: Depreciation
  symbol: Dep_{<operator>,<year>,<vintage>}^{<part>}
  definition: standardised, on the investments of one year and at the prices of that year
asset_value:
  label: Standardised asset value
  symbol: RAB_{<operator>,<year>,<vintage>}^{<part>}
  definition: what is left at the end of the year of the investments of one year, at the prices of that time
volume:
  label: Invoiced volume
  symbol: v_{<operator>,<element>,<year>}
  definition: the number of units of a tariff element that the operator charged for
tariff:
  label: Transport tariff <base_year>
  symbol: P_{<operator>,<element>,<base_year>}
  definition: as it applied, so including the corrections for past years
previous_set_volume:
  label: Set volume <previous_period_start>–<base_year>
  symbol: sv_{<operator>,<element>,<previous_period_start>\text{–}<base_year>}
  definition: as it was fixed for the previous regulatory period
correction:
  label: Correction for past years
  symbol: K_{<operator>,<base_year>}
  definition: what was settled in the tariffs of <base_year> without costs of that year to match it
connection_fees:
  label: Connection fees received
  symbol: F_{<operator>,<element>,<base_year-1>}
  definition: what an element of the connection service earned in <base_year-1>
productivity_connection:
  label: Expected productivity change of the connection service
  symbol: E(PC_{<base_year+1>\text{–}<final_year>}^{CS})
  definition: per year of the regulatory period
quality_factor:
  label: q-factor
  symbol: q_{<operator>}
  definition: the yearly premium or discount for quality, as a fraction of 1
fair_return:
  label: Fair return
  symbol: r_{\text{fair}}
  definition: the return allowed on each unit of asset value
vintage_capex:
  label: Capital costs per investment year
  symbol: CAPEX_{<operator>,<year>,<vintage>}^{<part>}
  definition: depreciation and return on the investments of one year
capex:
  label: Capital costs
  symbol: CAPEX_{<operator>,<year>}^{<part>}
  definition: standardised, of all investment years together
cost:
  label: Economic costs
  symbol: C_{<operator>,<year>}^{<part>}
  definition: standardised, including a fair return
transport_cost:
  label: Costs of the transport service
  symbol: C_{<operator>,<year>}^{TS}
  definition: with extra high pressure and local levies
ehd_cost:
  label: Costs of extra high pressure
  symbol: C_{<operator>,<year>}^{EHP}
  definition: the part of the transport costs that belongs to a grid of extra high pressure
transport_orv:
  label: Regional differences of the transport service
  symbol: RD_{<operator>,<year>}^{TS}
  definition: the part of the transport costs that arises from objective regional differences
connection_cost:
  label: Costs of the connection service
  symbol: C_{<operator>,<base_year-1>}^{CS}
  definition: with local levies
local_levies:
  label: Local levies
  symbol: LL_{<operator>,<base_year-1>}
  definition: of both services together
expected_volume:
  label: Estimated volume <base_year>
  symbol: E(v_{<operator>,<element>,<base_year>})
set_volume:
  label: Set volume <base_year+1>–<final_year>
  symbol: sv_{<operator>,<element>,<base_year+1>\text{–}<final_year>}
  definition: the fixed volume by which tariffs are converted into revenue
corrected_tariff:
  label: Tariff without corrections
  symbol: P_{<operator>,<element>,<base_year>}^{-K}
  definition: the transport tariff of <base_year> once the correction for past years is taken out
connection_tariff:
  label: Tariff of the connection service
  symbol: p_{<operator>,<element>,<base_year>}
  definition: derived from the fees received
initial_transport_revenue:
  label: Initial revenue of the transport service
  symbol: IR_{<operator>,<base_year>}^{TS}
initial_connection_revenue:
  label: Initial revenue of the connection service
  symbol: IR_{<operator>,<base_year>}^{CS}
initial_revenue:
  label: Initial revenue
  symbol: IR_{<operator>,<base_year>}
  definition: the amount at which the operator's revenue path starts in <base_year>
weight:
  label: Weight
  symbol: w_{<element>,<base_year>}
  definition: the output that one unit of a tariff element gives, the same for every operator
transport_weight:
  label: Transport weight
  symbol: w_{<element>,<base_year>}^{TS}
  definition: the weight of a transport element other than extra high pressure
balance_factor:
  label: Balance factor
  symbol: bf
  definition: the costs per unit of revenue of the connection service, divided by those of the transport service
composite_output:
  label: Composite output
  symbol: CO_{<operator>,<base_year>}
  definition: all that the operator delivers, weighted into one number
transport_output:
  label: Transport output without extra high pressure
  symbol: CO_{<operator>,<year>}^{TS-EHP}
  definition: the composite output of only the transport elements other than extra high pressure
ehd_tariff:
  label: Extra high pressure tariff without corrections
  symbol: P_{<element>,<base_year>}^{-K}
  definition: of the one operator that has this element
ehd_set_volume:
  label: Set volume of extra high pressure
  symbol: sv_{<element>,<base_year+1>\text{–}<final_year>}
  definition: of the one operator that has this element
ehd_output:
  label: Output of extra high pressure
  symbol: Y^{EHP}
  definition: the extra high pressure volumes at their own tariffs
ehd_output_corrected:
  label: Corrected output of extra high pressure
  symbol: CY^{EHP}
  definition: the output that its costs would give in the regular transport grid
unit_cost:
  label: Costs per unit of output
  symbol: c_{<year>}^{PC}
  definition: of transport in the whole sector, without extra high pressure and regional differences, at that year's prices
unit_cost_at_inflation:
  label: Costs per unit if only prices rise
  symbol: c_{<year>}^{cpi}
productivity:
  label: Productivity change
  symbol: PC_{<year>}^{TS}
  definition: of transport in the whole sector, in one year; positive is an improvement
mean_productivity:
  label: Mean productivity change
  symbol: PC_{<first_data_year>\text{–}<base_year-1>}^{TS}
  definition: per year, measured from <first_data_year> to <base_year-1>
productivity_transport:
  label: Expected productivity change of the transport service
  symbol: E(PC_{<base_year+1>\text{–}<final_year>}^{TS})
  definition: per year of the regulatory period
efficient_transport_cost:
  label: Efficient costs of the transport service
  symbol: C_{<operator>,<base_year>}^{eff,TS}
  definition: in <base_year>, without regional differences
efficient_connection_cost:
  label: Efficient costs of the connection service
  symbol: C_{<operator>,<base_year>}^{eff,CS}
  definition: in <base_year>, without local levies
efficient_unit_cost:
  label: Efficient costs per unit of output
  symbol: C_{<final_year>}^{eff}
  definition: the yardstick for <final_year>, including a fair return
base_year_levies:
  label: Estimated local levies <base_year>
  symbol: E(LL_{<operator>,<base_year>})
expected_levies:
  label: Estimated local levies <final_year>
  symbol: E(LL_{<operator>,<final_year>})
expected_orv:
  label: Expected regional differences
  symbol: E(RD_{<operator>,<final_year>})
  definition: the costs of objective regional differences, which are allowed outside the yardstick
final_revenue:
  label: Final revenue
  symbol: FR_{<operator>,<final_year>}
  definition: the amount at which the x-factor must arrive, at the prices of <base_year>
x_factor:
  label: x-factor
  symbol: x_{<operator>}
  definition: the yearly efficiency discount from <base_year+1> to <final_year>, as a fraction of 1
allowed_revenue:
  label: Allowed revenue
  symbol: TR_{<operator>,<year>}
  definition: what the operator's tariffs may earn together at the set volumes
final_allowed_revenue:
  label: Final revenue with q and cpi
  symbol: FR_{<operator>,<final_year>}^{x,q,cpi}
  definition: the end of the revenue path, at the prices of <final_year>
final_revenue_from_x:
  label: Final revenue from the x-factor
  symbol: FR_{<operator>,<final_year>}
  definition: the end of the revenue path if only the x-factor applies
cpi_in_hundredths:
  label: Price rise in hundredths
  symbol: cpi_{<year>}
x_in_hundredths:
  label: x-factor in hundredths
  symbol: x
  definition: the efficiency discount
q_in_hundredths:
  label: q-factor in hundredths
  symbol: q
  definition: the quality term
revenue_path:
  label: Revenue on the revenue path
  symbol: TR_{<year>}
  definition: the total revenue of that year; for <base_year> that is the initial revenue
statutory_revenue:
  label: Total revenue
  symbol: TR_{<year>}
  definition: all tariffs of a year, each times its set volume
next_statutory_revenue:
  label: Total revenue a year later
  symbol: TR_{<year+1>}
debt_beta:
  label: Debt beta
  symbol: \beta_d
  definition: the market risk that the lenders bear
wacc_vanilla:
  label: Vanilla WACC
  symbol: WACC_{\text{vanilla}}
  definition: debt before tax and equity after tax
wacc_post_tax:
  label: Post-tax WACC
  symbol: WACC_{\text{post-tax}}
  definition: allowing for the deduction of interest
