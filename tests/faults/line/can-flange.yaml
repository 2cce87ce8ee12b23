# Right: reject. NPSHa at the flange at runout is 1.3 − 1.2 × 1.25² = −0.58 m.
tag: P-1
service: condensate
fluid: {name: water, temperature: 45 °C}
duty: {rated_flow: 100 m3/h, rated_head: 44 m, runout_flow: 125 m3/h}
suction:
  source_pressure: saturated
  minimum_level: 1.3 m
  friction_loss: 1.2 m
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
  can: {depth: 7 m, npshr_at: eye}
