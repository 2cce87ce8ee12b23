# An end-suction pump that lifts from a dam to a centre pivot.
x-ruleset: hi
tag: Pivot 2
title: Irrigation
service: irrigation
site: {altitude: 250 m}
fluid: {name: water, temperature: 25 °C}
duty: {rated_flow: 50 L/s, head_margin: 5 %}
suction:
  source_pressure: atmospheric
  minimum_level: -2.5 m
  maximum_level: -1 m
  pipe: {size: 250 mm, schedule: SDR17, material: plastic}
  line:
    - {type: foot_valve}
    - {type: pipe, length: 6 m, rise: 3.4 m}
    - {type: elbow_90_long}
    - {type: pipe, length: 1.5 m}
    - {type: reducer, size: DN125, schedule: STD, material: carbon_steel, style: eccentric_flat_top}
discharge:
  destination_pressure: 250 kPag
  level: 12 m
  design_pressure: 900 kPag
  pipe: {size: 225 mm, schedule: SDR17, material: plastic, c_factor: 140}
  line:
    - {type: check_valve}
    - {type: butterfly_valve}
    - {type: pipe, length: 620 m, rise: 12 m}
    - {type: elbow_90, count: 4}
    - {type: equipment, name: Screen filter, loss: 20 kPa, fouled_loss: 50 kPa}
pump:
  vendor: Vendor K
  speed: 1475 rpm
  driver_power: 45 kW
  curve:
    - {flow: 0 L/s, head: 64 m}
    - {flow: 20 L/s, head: 63 m, npshr: 1.6 m, efficiency: 54 %}
    - {flow: 35 L/s, head: 60.5 m, npshr: 1.8 m, efficiency: 70 %}
    - {flow: 50 L/s, head: 56 m, npshr: 2.3 m, efficiency: 76 %}
    - {flow: 56 L/s, head: 53.5 m, npshr: 2.7 m, efficiency: 76.5 %}
    - {flow: 65 L/s, head: 48.5 m, npshr: 3.5 m, efficiency: 74 %}
    - {flow: 75 L/s, head: 41.5 m, npshr: 4.9 m, efficiency: 68 %}
