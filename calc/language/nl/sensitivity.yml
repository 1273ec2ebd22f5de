unrounded: Zonder afronding
chart: '{result}: de uitkomst bij een stap in elke invoer'
table: '{result}: effect en omslagpunt per invoer'
together: '{label}, alle tegelijk'
missing: 'Deze {result} is niet te berekenen. Hiervoor ontbreekt: {missing}.'
outcome: De uitkomst is {value}; zonder de afrondingsstappen is zij {unrounded}.
lower: lager
higher: hoger
x_introduction: Dit hoofdstuk is een toevoeging aan de bijlage. De x-factoren zijn berekend met een WACC van {wacc}. De
  tabel laat zien wat er verandert als de WACC {step} lager of hoger ligt en alle andere invoer gelijk blijft. Elke formule
  waarin de WACC voorkomt, is daarvoor opnieuw doorgerekend.
x_table: Effect van {step} WACC op de x-factor en de toegestane inkomsten
revenue: Inkomsten ({currency})
revenue_effect: Effect ({currency})
wacc_lower: WACC lager
wacc_higher: WACC hoger
operator: Netbeheerder
effect: Effect (%-punt)
x_note: De inkomsten zijn de toegestane inkomsten van alle jaren van de periode samen.
introduction: Dit hoofdstuk is een toevoeging aan de bijlage. Het laat zien hoe de {result} verandert als één invoergegeven
  verandert en alle andere gelijk blijven. Een tabel noemt alleen de invoer waaruit die {result} wordt berekend.
terms: Het <em>effect</em> is de verandering van de {result} als de invoer één stap lager of hoger ligt, gerekend zonder
  afrondingen. De stap is alleen gekozen om mee te rekenen en zegt niet hoe onzeker de invoer is. Het <em>omslagpunt</em>
  is de kleinste verandering van de invoer waarbij de afgeronde {result} anders uitkomt. Het is bepaald tot op een tiende
  van de stap, en alle afrondingen tellen daarbij wel mee. Een uitschieter die alleen door een tussentijdse afronding ontstaat
  en daarna weer verdwijnt, geldt niet als omslagpunt.
on_unrounded: Uitgangspunt is de onafgeronde invoer die wij aannemen. Vooral een klein omslagpunt hangt van die aanname af.
input: Invoer
step: Stap
turn: Omslagpunt
none: geen
idle: Kan op zichzelf de {result} niet veranderen.
note: Het omslagpunt heeft dezelfde eenheid als de stap, zoals %-punt; tussen haakjes staat de {result} die dan volgt.
  Bij ‘geen’ verandert de afgeronde {result} in die richting niet; bij ‘n.v.t.’ zou de invoer een waarde krijgen die niet
  kan voorkomen.
wacc: WACC
result: uitkomst
effect_in: Effect ({unit})
plain_effect: Effect
outcome_of: De uitkomst ‘{label}’ is {value}; zonder de afrondingsstappen is zij {unrounded}.
each: Elk van de {count} apart
each_other: Elk van de andere {count} apart
shortened: De website geeft de volledige tabel.
all_results: De invoer met het grootste effect, per uitkomst
strongest: Grootste effect
other_results: De website geeft de grafiek en de volledige tabel voor elk van de {count} uitkomsten.
