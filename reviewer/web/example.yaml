tag: P-101
title: Hot water transfer
service: water
site: {altitude: 200 m}
fluid: {name: water, temperature: 60 °C}
duty: {rated_flow: 100 m3/h, rated_head: 44 m, runout_flow: 120 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  pipe: {size: DN200}
  line:
    - {type: entrance}
    - {type: pipe, length: 6 m}
    - {type: elbow_90_long, count: 2}
    - {type: gate_valve}
    - {type: pipe, length: 1.5 m}
pump:
  speed: 1750 rpm
  curve:
    - {flow: 0 m3/h, head: 54 m}
    - {flow: 50 m3/h, head: 52 m, npshr: 2.4 m, efficiency: 60 %}
    - {flow: 80 m3/h, head: 48.5 m, npshr: 2.8 m, efficiency: 73 %}
    - {flow: 105 m3/h, head: 44 m, npshr: 3.6 m, efficiency: 77 %}
    - {flow: 135 m3/h, head: 36 m, npshr: 5.8 m, efficiency: 71 %}
