categories:
  small_fixed:
    name: vastrecht kleinverbruik
    short: vkv
  profiled_fixed:
    name: vastrecht profielgrootverbruik
    short: vpg
  capacity:
    name: transportafhankelijk
    short: ta
  metered_fixed:
    name: vastrecht telemetriegrootverbruik
    short: vtg
  ehd:
    name: EHD
    short: EHD
  connection:
    name: aansluitdienst
    short: AD
parts:
  transport:
    name: transport
    short: tr
  ehd:
    name: ehd
    short: EHD
  transport_levies:
    name: transport_levies
    short: htr
  connection:
    name: connection
    short: as
  connection_levies:
    name: connection_levies
    short: has
