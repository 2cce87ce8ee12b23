# Right: incomplete: the cold case must state its density. 90 K colder it may be 36 % denser. At a gravity of 0.58,
# 9.1 kW × 0.58 / 0.46 = 11.5 kW, on an 11 kW motor.
tag: P-1
service: hydrocarbon
fluid: {name: LPG, temperature: 50 °C, specific_gravity: 0.46, vapor_pressure: 15 bara, viscosity: 0.1 cP}
duty: {rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 115 m3/h}
suction:
  source_pressure: saturated
  minimum_level: 8 m
  friction_loss: 0.5 m
  pipe: {size: DN200}
  straight_run: 8 D
pump:
  speed: 2950 rpm
  curve:
  - {flow: 0 m3/h, head: 60 m}
  - {flow: 40 m3/h, head: 58.5 m, npshr: 2.3 m, efficiency: 52 %}
  - {flow: 70 m3/h, head: 55.3 m, npshr: 2.7 m, efficiency: 70 %}
  - {flow: 100 m3/h, head: 50.5 m, npshr: 3.4 m, efficiency: 76 %}
  - {flow: 120 m3/h, head: 46 m, npshr: 4.3 m, efficiency: 74 %}
  - {flow: 150 m3/h, head: 38 m, npshr: 6.5 m, efficiency: 65 %}
  - {flow: 180 m3/h, head: 28 m, npshr: 10.5 m, efficiency: 50 %}
  driver_power: 11 kW
cases:
- name: refrigerated
  fluid: {temperature: -40 °C, vapor_pressure: 1.1 bara, viscosity: 0.2 cP}
