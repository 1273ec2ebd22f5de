equity_risk_free_rate: Risicovrije rente, eigen vermogen
rounding: Afrondingsstappen
other: Methode en eigen termen
chart_of: '{title}: {result}'
mixed_chart: De WACC per besluit
title: Van {first} naar {second}
chart: '{title}: de nominale WACC'
table: '{title}: de bijdrage van elke parameter'
two_rates: '{debt} (eigen vermogen {equity})'
overview_chart: De nominale WACC vóór belastingen, per besluit
inclusive: Bij {title} zijn de transactiekosten in de rente-opslag begrepen.
contribution: Bijdrage
note: De parameters zijn berekend zonder tussentijdse afrondingen. Onafgerond tellen de bijdragen precies op tot het verschil.
overview: De parameters van elk besluit
spanning: Een cijfer dat over meer kolommen staat, geldt voor elk daarvan.
