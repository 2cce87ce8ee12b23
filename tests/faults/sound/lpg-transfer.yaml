# Propane from a bullet to the loading bay, on flow control.
x-ruleset: hi
tag: P-801A/B
title: LPG transfer
service: hydrocarbon
fluid: {name: propane, temperature: 38 °C}
duty: {rated_flow: 60 m3/h, rated_head: 110 m, minimum_flow: 25 m3/h, runout_flow: 115 %}
suction:
  source_pressure: saturated
  minimum_level: 4.2 m
  maximum_pressure: 18 barg
  friction_loss: 0.45 m
  pipe: {size: 6 in, schedule: 40}
  straight_run: 6 D
protection: [minimum_flow_recycle, dry_run_trip]
cases:
  - {name: winter, fluid: {temperature: -15 °C}}
pump:
  vendor: Vendor G
  type: OH2
  speed: 2950 rpm
  minimum_flow: 18 m3/h
  driver_power: 22 kW
  mawp: 40 barg
  flange: {class: 300, material: carbon_steel}
  curve:
    - {flow: 0 m3/h, head: 128 m}
    - {flow: 18 m3/h, head: 127 m, npshr: 1.4 m, efficiency: 32 %}
    - {flow: 40 m3/h, head: 121 m, npshr: 1.6 m, efficiency: 53 %}
    - {flow: 60 m3/h, head: 111 m, npshr: 2.1 m, efficiency: 61 %}
    - {flow: 66 m3/h, head: 107 m, npshr: 2.35 m, efficiency: 61.5 %}
    - {flow: 80 m3/h, head: 95 m, npshr: 3.1 m, efficiency: 59 %}
