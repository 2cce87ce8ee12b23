# Right under nfpa20: reject. A horizontal fire pump 2 m above its water stands at −19.6 kPa gauge, and may lose its
# prime.
tag: P-1
service: fire
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 227 m3/h, rated_head: 80 m}
suction:
  source_pressure: atmospheric
  minimum_level: -2 m
  friction_loss: 0.5 m
  pipe: {size: DN250}
  straight_run: 8 D
pump:
  speed: 1780 rpm
  suction: double
  driver_power: 110 kW
  maximum_power: 103 kW
  curve:
  - {flow: 0 m3/h, head: 90 m}
  - {flow: 115 m3/h, head: 87 m, npshr: 2.6 m, efficiency: 55 %}
  - {flow: 227 m3/h, head: 80 m, npshr: 3.6 m, efficiency: 75 %}
  - {flow: 280 m3/h, head: 74 m, npshr: 4.4 m, efficiency: 77 %}
  - {flow: 341 m3/h, head: 66 m, npshr: 5.8 m, efficiency: 73 %}
  - {flow: 420 m3/h, head: 54 m, npshr: 8 m, efficiency: 60 %}
  type: BB1
