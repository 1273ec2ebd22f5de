categories:
  small_fixed:
    name: fixed charge small users
    short: fs
  profiled_fixed:
    name: fixed charge profiled users
    short: fp
  capacity:
    name: transport-dependent
    short: td
  metered_fixed:
    name: fixed charge metered users
    short: fm
  ehd:
    name: extra high pressure
    short: EHP
  connection:
    name: connection service
    short: CS
parts:
  transport:
    name: transport
    short: tr
  ehd:
    name: ehd
    short: EHP
  transport_levies:
    name: transport_levies
    short: ltr
  connection:
    name: connection
    short: co
  connection_levies:
    name: connection_levies
    short: lco
