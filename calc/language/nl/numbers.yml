decimal: ','
thousands: .
negative: '{currency}{minus}{digits}'
units:
  number: '#'
  count: '#'
  percent: '#%'
  points: '#%-punt'
  bp: "# bp"
  euro: "€ #"
  million_euro: "€ # mln"
  pound: "£ #"
  million_pound: "£ # mln"
  dollar: "$ #"
  million_dollar: "$ # mln"
date: '{day} {month}'
month: '{month} {year}'
months: [januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december]
spelled: [nul, één, twee, drie, vier, vijf, zes, zeven, acht, negen, tien, elf, twaalf, dertien, veertien, vijftien,
  zestien, zeventien, achttien, negentien, twintig]
