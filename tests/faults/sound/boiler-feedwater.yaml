# A ring-section pump under a deaerator, for a 45 t/h boiler at 42 barg.
x-ruleset: default
tag: P-5101A/B
title: Boiler feedwater
service: boiler_feedwater
fluid: {name: boiler feedwater, temperature: 105 °C}
duty: {normal_flow: 46 t/h, rated_flow: 115 %, minimum_flow: 20 m3/h, head_margin: 3 %, flow_limit: 115 %}
suction:
  source_pressure: saturated
  minimum_level: 9 m
  maximum_level: 10.5 m
  design_pressure: 3.5 barg
  pipe: {size: DN150, schedule: 40}
  line:
    - {type: entrance}
    - {type: pipe, length: 12 m, rise: -8.5 m}
    - {type: elbow_90_long, count: 3}
    - {type: gate_valve}
    - {type: strainer, loss: 0.02 bar, fouled_loss: 0.07 bar}
    - {type: pipe, length: 1.2 m}
    - {type: reducer, size: DN100, style: eccentric_flat_top}
discharge:
  destination_pressure: 45 barg
  minimum_destination_pressure: 42 barg
  level: 14 m
  design_pressure: 75 barg
  pipe: {size: DN100, schedule: 80}
  line:
    - {type: check_valve, count: 2}
    - {type: gate_valve, count: 2}
    - {type: pipe, length: 70 m, rise: 14 m}
    - {type: elbow_90_long, count: 10}
    - {type: orifice, name: FE-5101, loss: 0.25 bar}
    - {type: control_valve, name: LV-5101, loss: 3 bar, kv: 50}
    - {type: equipment, name: Economiser, loss: 1.2 bar}
    - {type: exit}
protection: [minimum_flow_recycle, strainer_dp_alarm]
pump:
  vendor: Vendor E
  speed: 2970 rpm
  stages: 9
  minimum_flow: 16 m3/h
  driver_power: 160 kW
  mawp: 80 barg
  curve:
    - {flow: 0 m3/h, head: 670 m}
    - {flow: 16 m3/h, head: 660 m, npshr: 1.9 m, efficiency: 37 %}
    - {flow: 30 m3/h, head: 638 m, npshr: 2.0 m, efficiency: 57 %}
    - {flow: 45 m3/h, head: 600 m, npshr: 2.4 m, efficiency: 68 %}
    - {flow: 56 m3/h, head: 560 m, npshr: 2.9 m, efficiency: 71 %}
    - {flow: 65 m3/h, head: 517 m, npshr: 3.6 m, efficiency: 70 %}
    - {flow: 75 m3/h, head: 460 m, npshr: 4.8 m, efficiency: 66 %}
