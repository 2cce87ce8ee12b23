# Right: accept with comments, which are on the piping. The drives stage the pumps, so one alone stays below 198 m3/h,
# with about 30 m of NPSHa. That outlasts any dirty strainer.
tag: chilled-water
service: building
fluid: {name: chilled water, temperature: 7 °C}
duty:
  rated_flow: 180 m3/h
  rated_head: 30 m
  minimum_flow: 55 m3/h
  pumps_running: 3
  flow_limit: 110 %
  speed_range: {minimum: 35 %, maximum: 100 %}
  minimum_system: {static_head: 3 m, friction_head: 26 m, shared: 85 %}
suction:
  source_pressure: 2 barg
  minimum_level: 0 m
  maximum_pressure: 4 barg
  pipe: {size: DN150}
  line:
  - {type: pipe, length: 4 m}
  - {type: tee_branch}
  - {type: butterfly_valve}
  - {type: pipe, length: 1 m}
  - {type: strainer, loss: 0.1 bar}
  subcooled: true
pump:
  speed: 1475 rpm
  suction_nozzle: DN125
  driver_power: 30 kW
  mawp: 16 barg
  curve:
  - {flow: 0 m3/h, head: 36 m}
  - {flow: 50 m3/h, head: 36 m, npshr: 1.8 m, efficiency: 45 %}
  - {flow: 100 m3/h, head: 35 m, npshr: 1.9 m, efficiency: 68 %}
  - {flow: 150 m3/h, head: 32.8 m, npshr: 2.4 m, efficiency: 79 %}
  - {flow: 190 m3/h, head: 29.9 m, npshr: 3.1 m, efficiency: 81 %}
  - {flow: 230 m3/h, head: 25.8 m, npshr: 4.3 m, efficiency: 78 %}
  - {flow: 270 m3/h, head: 20.5 m, npshr: 6.2 m, efficiency: 69 %}
