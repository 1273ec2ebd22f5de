equity_risk_free_rate: Risk-free rate, equity
rounding: Rounding steps
other: Method and own terms
chart_of: '{title}: {result}'
mixed_chart: The WACC per decision
title: From {first} to {second}
chart: '{title}: the nominal WACC'
table: '{title}: the contribution of each parameter'
two_rates: '{debt} (equity {equity})'
overview_chart: The nominal WACC before tax, per decision
inclusive: In {title} the debt premium includes the transaction costs.
contribution: Contribution
note: The parameters are computed without intermediate rounding. Unrounded, the contributions add up to exactly the difference.
overview: The parameters of each decision
spanning: A figure that spans several columns holds for each of them.
