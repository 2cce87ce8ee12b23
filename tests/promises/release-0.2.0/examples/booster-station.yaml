# Three pumps in parallel on variable-speed drives. Every flow is one pump's.
schema_version: 1
tag: P-801A/B/C
title: Water booster station
service: water
fluid:
  name: potable water
  temperature: 15 °C
duty:
  rated_flow: 200 m3/h
  rated_head: 50 m
  minimum_flow: 90 m3/h
  pumps_running: 3
  fewest_running: 2  # with fewer, the station stops
  speed_range: {minimum: 70 %, maximum: 102 %}
  minimum_system: {static_head: 36 m, friction_head: 12 m, shared: 75 %}
suction:
  source_pressure: atmospheric
  minimum_level: 1.5 m
  pipe: {size: DN500}
  line:
    - {type: entrance, shared: true}
    - {type: pipe, length: 25 m, shared: true}
    - {type: tee_branch, shared: true}
    - {type: pipe, length: 2 m, size: DN250}
    - {type: gate_valve}
    - {type: pipe, length: 1.5 m}
pump:
  speed: 1480 rpm
  curve:
    - {flow: 0 m3/h, head: 64 m}
    - {flow: 80 m3/h, head: 62 m, npshr: 1.9 m, efficiency: 55 %}
    - {flow: 160 m3/h, head: 56.5 m, npshr: 2.4 m, efficiency: 77 %}
    - {flow: 220 m3/h, head: 49.5 m, npshr: 3.4 m, efficiency: 81 %}
    - {flow: 280 m3/h, head: 40 m, npshr: 5.4 m, efficiency: 75 %}
