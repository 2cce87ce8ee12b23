# The vendor's curve is for water, and is corrected for the oil in each case. Cold, the pump is short of head.
schema_version: 1
tag: P-901
title: Fuel oil transfer
service: hydrocarbon
fluid:
  name: fuel oil
  temperature: 60 °C
  specific_gravity: 0.9
  vapor_pressure: 0.01 bara
  viscosity: 120 cSt
duty:
  rated_flow: 100 m3/h
  rated_head: 72 m
  runout_flow: 115 %
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  pipe: {size: DN200}
  line:
    - {type: entrance}
    - {type: pipe, length: 18 m}
    - {type: elbow_90_long, count: 2}
    - {type: pipe, length: 1.5 m}
pump:
  speed: 2950 rpm
  curve_basis: water
  curve:
    - {flow: 0 m3/h, head: 94 m}
    - {flow: 66 m3/h, head: 87 m, npshr: 2.6 m, efficiency: 60 %}
    - {flow: 110 m3/h, head: 77 m, npshr: 3.8 m, efficiency: 68 %}
    - {flow: 145 m3/h, head: 64 m, npshr: 6.2 m, efficiency: 63 %}
cases:
  - name: cold start
    fluid: {temperature: 40 °C, vapor_pressure: 0.01 bara, viscosity: 380 cSt}
