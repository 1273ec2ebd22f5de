decimal: .
thousands: ','
negative: '{minus}{currency}{digits}'
units:
  number: '#'
  count: '#'
  percent: '#%'
  points: "# pp"
  bp: "# bp"
  euro: €#
  million_euro: "€# million"
  pound: £#
  million_pound: "£# million"
  dollar: $#
  million_dollar: "$# million"
date: '{day} {month}'
month: '{month} {year}'
months: [January, February, March, April, May, June, July, August, September, October, November, December]
spelled: [zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen,
  sixteen, seventeen, eighteen, nineteen, twenty]
