# A packaged set of vertical multistage pumps on a break tank: two duty and one standby, each with a drive.
x-ruleset: default
tag: BS-1
title: Cold water booster set
service: building
fluid: {name: water, temperature: 15 °C}
duty:
  rated_flow: 4.5 L/s
  rated_head: 55 m
  pumps_running: 2
  flow_limit: 5.2 L/s   # the next pump is staged on
  speed_range: {minimum: 40 %, maximum: 100 %}
suction:
  source_pressure: atmospheric
  minimum_level: 0.6 m
  friction_loss: 8 kPa
  pipe: {size: DN65, material: stainless_steel, schedule: 10S}
pump:
  vendor: Vendor C
  speed: 2920 rpm
  stages: 5
  driver_power: 4 kW
  mawp: 16 barg
  curve:
    - {flow: 0 L/s, head: 71 m}
    - {flow: 2 L/s, head: 68 m, npshr: 1.0 m, efficiency: 54 %}
    - {flow: 3 L/s, head: 65 m, npshr: 1.1 m, efficiency: 65 %}
    - {flow: 4 L/s, head: 60 m, npshr: 1.4 m, efficiency: 70 %}
    - {flow: 4.5 L/s, head: 56.5 m, npshr: 1.7 m, efficiency: 71 %}
    - {flow: 5 L/s, head: 52.5 m, npshr: 2.1 m, efficiency: 70.5 %}
    - {flow: 5.5 L/s, head: 48 m, npshr: 2.7 m, efficiency: 68.5 %}
    - {flow: 6.5 L/s, head: 36 m, npshr: 4.4 m, efficiency: 60 %}
