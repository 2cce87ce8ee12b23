# Right: accept with comments, under default and api610. A controller holds the flow to 121 m3/h, where NPSHa is above
# 1.2 × NPSHr. At rated flow it has 1.67 m and 1.5 × NPSHr: above every error's limit, and under the 2 × that is
# advised.
tag: refinery-reflux
service: hydrocarbon
fluid: {name: naphtha, temperature: 45 °C, specific_gravity: 0.68, vapor_pressure: 2.2 bara, viscosity: 0.35 cP}
duty: {rated_flow: 110 m3/h, rated_head: 85 m, normal_flow: 100 m3/h, minimum_flow: 50 m3/h, runout_flow: 120 %, flow_limit: 110 %}
suction:
  source_pressure: 2.2 bara
  minimum_level: 5.5 m
  maximum_pressure: 4.2 barg
  pipe: {size: DN200}
  line:
  - {type: entrance}
  - {type: pipe, length: 14 m}
  - {type: elbow_90_long, count: 4}
  - {type: gate_valve}
  - {type: strainer, loss: 0.01 bar}
  - {type: pipe, length: 1.1 m}
  - {type: reducer, size: DN100, style: eccentric_flat_top}
pump:
  speed: 2960 rpm
  type: OH2
  suction_nozzle: DN100
  driver_power: 30 kW
  mawp: 40 barg
  flange: {class: 300, material: carbon_steel}
  minimum_flow: 35 m3/h
  impeller: {diameter: 262 mm, maximum: 280 mm, minimum: 220 mm}
  curve:
  - {flow: 0 m3/h, head: 101 m}
  - {flow: 35 m3/h, head: 100 m, npshr: 2.2 m, efficiency: 41 %}
  - {flow: 70 m3/h, head: 95.5 m, npshr: 2.5 m, efficiency: 62 %}
  - {flow: 110 m3/h, head: 85.5 m, npshr: 3.3 m, efficiency: 71 %}
  - {flow: 120 m3/h, head: 82 m, npshr: 3.6 m, efficiency: 71.5 %}
  - {flow: 145 m3/h, head: 71 m, npshr: 4.9 m, efficiency: 68 %}
