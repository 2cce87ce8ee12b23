# Duty and standby submersibles on a polyethylene rising main.
x-ruleset: hi
tag: SPS-7 P1/P2
title: Foul pumping station
service: wastewater
fluid: {name: water, temperature: 15 °C}
duty: {rated_flow: 42 L/s}
suction:
  source_pressure: atmospheric
  submerged: true
  minimum_level: 0.5 m
  maximum_level: 1.7 m
discharge:
  destination_pressure: atmospheric
  level: 12.5 m
  design_pressure: 10 barg
  pipe: {size: DN150, roughness: 0.3 mm, new_roughness: 0.06 mm}
  line:
    - {type: elbow_90, count: 3}
    - {type: pipe, length: 8 m, rise: 4.5 m}
    - {type: check_valve}
    - {type: gate_valve}
    - {type: tee_branch}
    - {type: pipe, name: Rising main, size: 225 mm, schedule: SDR17, material: plastic, roughness: 0.3 mm, new_roughness: 0.03 mm, length: 640 m, rise: 8 m}
    - {type: elbow_45, count: 6}
    - {type: exit}
pump:
  vendor: Vendor D
  speed: 1460 rpm
  driver_power: 13.5 kW
  curve:
    - {flow: 0 L/s, head: 29 m}
    - {flow: 15 L/s, head: 26 m, npshr: 2.6 m, efficiency: 48 %}
    - {flow: 30 L/s, head: 23 m, npshr: 2.7 m, efficiency: 68 %}
    - {flow: 43 L/s, head: 20.3 m, npshr: 3.1 m, efficiency: 75 %}
    - {flow: 52 L/s, head: 18.3 m, npshr: 3.7 m, efficiency: 76 %}
    - {flow: 62 L/s, head: 15.7 m, npshr: 4.8 m, efficiency: 73 %}
    - {flow: 75 L/s, head: 11.8 m, npshr: 7 m, efficiency: 63 %}
