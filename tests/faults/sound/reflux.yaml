# An overhung process pump under an overhead drum, on flow control.
x-ruleset: api610
tag: 21-P-204A/B
title: Debutaniser reflux
service: hydrocarbon
fluid: {name: C3/C4 overheads, temperature: 45 °C, density: 525 kg/m3, vapor_pressure: 10.8 bara, viscosity: 0.11 cP}
duty: {normal_flow: 80 m3/h, rated_flow: 120 %, minimum_flow: 40 m3/h}
suction:
  source_pressure: saturated
  minimum_level: 6 m
  maximum_level: 7.6 m
  design_pressure: 14 barg
  pipe: {size: 8 in, schedule: 40}
  line:
    - {type: entrance}
    - {type: pipe, length: 14 m, rise: -5.6 m}
    - {type: elbow_90_long, count: 4}
    - {type: gate_valve}
    - {type: strainer, loss: 0.01 bar, fouled_loss: 0.03 bar}
    - {type: pipe, length: 1.2 m}
    - {type: reducer, size: 4 in, style: eccentric_flat_top}
discharge:
  destination_pressure: 10.3 barg
  level: 34 m
  design_pressure: 24 barg
  pipe: {size: 6 in, schedule: 40}
  line:
    - {type: check_valve}
    - {type: gate_valve, count: 3}
    - {type: orifice, name: FE-204, loss: 0.2 bar}
    - {type: control_valve, name: FV-204, loss: 1 bar, cv: 130}
    - {type: pipe, length: 85 m, rise: 34 m}
    - {type: elbow_90_long, count: 12}
    - {type: equipment, name: Distributor, loss: 0.2 bar}
protection: [minimum_flow_recycle, dry_run_trip]
pump:
  vendor: Vendor F
  type: OH2
  speed: 2960 rpm
  suction_nozzle: 4 in
  discharge_nozzle: 3 in
  minimum_flow: 30 m3/h
  impeller: {diameter: 232 mm, maximum: 254 mm, minimum: 200 mm}
  driver_power: 18.5 kW
  mawp: 40 barg
  flange: {class: 300, material: carbon_steel}
  curve:
    - {flow: 0 m3/h, head: 79 m}
    - {flow: 30 m3/h, head: 78 m, npshr: 1.9 m, efficiency: 42 %}
    - {flow: 60 m3/h, head: 75 m, npshr: 2.2 m, efficiency: 64 %}
    - {flow: 80 m3/h, head: 71.5 m, npshr: 2.6 m, efficiency: 71 %}
    - {flow: 96 m3/h, head: 67.5 m, npshr: 3.0 m, efficiency: 73.5 %}
    - {flow: 102 m3/h, head: 65.5 m, npshr: 3.2 m, efficiency: 74 %}
    - {flow: 120 m3/h, head: 59 m, npshr: 4.1 m, efficiency: 72 %}
    - {flow: 135 m3/h, head: 52 m, npshr: 5.2 m, efficiency: 67 %}
