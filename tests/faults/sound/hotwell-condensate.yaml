# A vertical can pump under a surface condenser.
x-ruleset: hi
tag: 10LCB11/12
title: Condensate extraction
service: condensate
fluid: {name: condensate, temperature: 42 °C}
duty: {rated_flow: 220 t/h, normal_flow: 195 t/h, minimum_flow: 90 t/h, rated_head: 140 m, runout_flow: 115 %}
suction:
  source_pressure: saturated
  minimum_level: 1.4 m
  friction_loss: 0.4 m
  pipe: {size: DN300}
  straight_run: 5 D
protection: [minimum_flow_recycle, strainer_dp_alarm, dry_run_trip]
pump:
  vendor: Vendor M
  type: VS6
  speed: 1485 rpm
  stages: 5
  can: {depth: 3.5 m, npshr_at: eye}
  minimum_flow: 70 m3/h
  driver_power: 132 kW
  mawp: 25 barg
  curve:
    - {flow: 0 m3/h, head: 180 m}
    - {flow: 70 m3/h, head: 174 m, npshr: 1.6 m, efficiency: 42 %}
    - {flow: 150 m3/h, head: 160 m, npshr: 1.8 m, efficiency: 70 %}
    - {flow: 222 m3/h, head: 142 m, npshr: 2.3 m, efficiency: 80 %}
    - {flow: 240 m3/h, head: 136 m, npshr: 2.5 m, efficiency: 80.5 %}
    - {flow: 270 m3/h, head: 124 m, npshr: 3.1 m, efficiency: 78.5 %}
    - {flow: 300 m3/h, head: 110 m, npshr: 3.9 m, efficiency: 74 %}
