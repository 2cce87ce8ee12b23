# Right: incomplete: the 35 m of friction is for 20 cSt, and only a bound in winter. In a DN100 line, 100 cSt takes f
# from 0.0276 to 0.042, which is 53 m. Then 100 m3/h needs 63 m, and the corrected pump gives 46 m.
tag: P-1
service: hydrocarbon
fluid: {name: oil, temperature: 60 °C, specific_gravity: 0.9, vapor_pressure: 0.01 bara, viscosity: 20 cSt}
duty:
  rated_flow: 100 m3/h
  minimum_system: {static_head: 10 m, friction_head: 35 m}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  pipe: {size: DN200}
  straight_run: 8 D
  line:
  - {type: entrance}
  - {type: pipe, length: 10 m}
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
  curve_basis: water
cases:
- name: winter
  fluid: {temperature: 10 °C, vapor_pressure: 0.01 bara, viscosity: 100 cSt}
