# Right: incomplete, for want of duty.pumps_running. With 2, reject: one pump alone sees 20/4 = 5 m of friction and
#   runs out to 140.8 m3/h, where NPSHa 6.32 m is under 1.2 × 5.97 m.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty:
  rated_flow: 100 m3/h
  rated_head: 44 m
  parallel: true
  minimum_system: {static_head: 24 m, friction_head: 20 m}
suction:
  source_pressure: atmospheric
  minimum_level: -3 m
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
