# Right: reject: its minimum flow is above rated flow, and a 2 kW driver has 16 kW to carry. And a warning for 44.9
#   m against 12 m.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 100 m3/h, rated_head: 12 m, runout_flow: 120 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  friction_loss: 0.4 m
  pipe: {size: DN200}
  straight_run: 6 D
pump:
  speed: 1750 rpm
  curve:
  - {flow: 0 m3/h, head: 54 m}
  - {flow: 40 m3/h, head: 52.5 m, npshr: 2.2 m, efficiency: 52 %}
  - {flow: 80 m3/h, head: 48.5 m, npshr: 2.6 m, efficiency: 73 %}
  - {flow: 105 m3/h, head: 44 m, npshr: 3.2 m, efficiency: 77 %}
  - {flow: 135 m3/h, head: 36 m, npshr: 5.2 m, efficiency: 71 %}
  - {flow: 160 m3/h, head: 27 m, npshr: 8.5 m, efficiency: 60 %}
  minimum_flow: 130 m3/h
  driver_power: 2 kW
