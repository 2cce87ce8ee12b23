# The main oil pump of a turbine, on ISO VG 46. The heater's permissive is 15 °C.
x-ruleset: default
tag: P-3301A/B
title: Lube oil
fluid: {name: ISO VG 46, temperature: 60 °C, density: 850 kg/m3, viscosity: 21 cSt, vapor_pressure: 0.001 bara}
duty: {rated_flow: 1000 L/min, rated_head: 50 m, runout_flow: 115 %}
suction:
  source_pressure: atmospheric
  minimum_level: 0.8 m
  pipe: {size: DN125, material: stainless_steel, schedule: 10S}
  line:
    - {type: entrance}
    - {type: gate_valve}
    - {type: elbow_90_long}
    - {type: strainer, k: 2, fouled_loss: 0.1 bar}
    - {type: pipe, length: 1.5 m}
    - {type: reducer, size: DN80, style: eccentric_flat_top}
cases:
  - name: cold start
    transient: true
    fluid: {temperature: 15 °C, density: 878 kg/m3, viscosity: 185 cSt}
    suction:
      line:
        - {type: entrance}
        - {type: gate_valve}
        - {type: elbow_90_long}
        - {type: strainer, loss: 0.06 bar, fouled_loss: 0.4 bar}
        - {type: pipe, length: 1.5 m}
        - {type: reducer, size: DN80, style: eccentric_flat_top}
pump:
  vendor: Vendor H
  speed: 2930 rpm
  curve_basis: water
  driver_power: 18.5 kW
  mawp: 16 barg
  curve:
    - {flow: 0 L/min, head: 61 m}
    - {flow: 400 L/min, head: 60 m, npshr: 1.8 m, efficiency: 48 %}
    - {flow: 800 L/min, head: 56 m, npshr: 2.2 m, efficiency: 68 %}
    - {flow: 1000 L/min, head: 52.5 m, npshr: 2.7 m, efficiency: 72 %}
    - {flow: 1100 L/min, head: 50.3 m, npshr: 3.0 m, efficiency: 72.5 %}
    - {flow: 1300 L/min, head: 45 m, npshr: 3.9 m, efficiency: 70 %}
    - {flow: 1500 L/min, head: 38 m, npshr: 5.3 m, efficiency: 64 %}
