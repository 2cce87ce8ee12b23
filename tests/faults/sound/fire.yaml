# A listed split-case fire pump on a ground tank, with the suction pipe of the standard's table.
x-ruleset: nfpa20
tag: FP-1
title: Electric fire pump
service: fire
fluid: {name: water, temperature: 70 °F}
duty: {rated_flow: 1000 gpm, rated_head: 289 ft}   # 125 psi
suction:
  source_pressure: atmospheric
  minimum_level: 2 ft
  maximum_level: 28 ft
  pipe: {size: 8 in, schedule: 40, c_factor: 120}
  line:
    - {type: entrance}
    - {type: elbow_90_long, count: 2}
    - {type: pipe, length: 25 ft}
    - {type: gate_valve}
    - {type: pipe, length: 7 ft}
    - {type: reducer, size: 6 in, style: eccentric_flat_top}
pump:
  vendor: Vendor J
  speed: 1780 rpm
  suction: double
  driver_power: 125 hp
  service_factor: 1.15
  maximum_power: 131 hp
  mawp: 250 psig
  curve:
    - {flow: 0 gpm, head: 330 ft}
    - {flow: 500 gpm, head: 320 ft, npshr: 7 ft, efficiency: 55 %}
    - {flow: 1000 gpm, head: 291 ft, npshr: 10 ft, efficiency: 75 %}
    - {flow: 1250 gpm, head: 266 ft, npshr: 13 ft, efficiency: 77 %}
    - {flow: 1500 gpm, head: 232 ft, npshr: 17 ft, efficiency: 74 %}
    - {flow: 1700 gpm, head: 198 ft, npshr: 22 ft, efficiency: 67 %}
