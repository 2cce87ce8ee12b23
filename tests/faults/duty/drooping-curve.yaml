# Right: reject. Shut-off, 38 m, is under the static head of 39 m, so the pump cannot start to deliver.
tag: P-9
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 100 m3/h, rated_head: 40 m, minimum_system: {static_head: 39 m, friction_head: 1 m}}
suction:
  source_pressure: atmospheric
  minimum_level: -2.5 m
  friction_loss: 0.4 m
  pipe: {size: DN200}
  straight_run: 6 D
pump:
  speed: 1450 rpm
  curve:
    - {flow: 0 m3/h, head: 38 m}
    - {flow: 50 m3/h, head: 43 m, npshr: 2 m, efficiency: 60 %}
    - {flow: 100 m3/h, head: 40 m, npshr: 2.5 m, efficiency: 78 %}
    - {flow: 125 m3/h, head: 34.4 m, npshr: 3.6 m, efficiency: 76 %}
    - {flow: 150 m3/h, head: 27.5 m, npshr: 5.5 m, efficiency: 68 %}
    - {flow: 175 m3/h, head: 19.4 m, npshr: 8.5 m, efficiency: 55 %}
