# Three submersible pumps on one force main, in US units. Heights are above the pump's impeller.
tag: LS-4 P-1/2/3
title: Sewage lift station
service: wastewater
fluid: {name: sewage, temperature: 68 °F}
duty:
  rated_flow: 880 gpm        # each pump's, with all three running
  pumps_running: 3
suction:
  source_pressure: atmospheric
  submerged: true
  minimum_level: 3 ft        # pumps off
  maximum_level: 9 ft        # high water alarm
discharge:
  destination_pressure: atmospheric
  level: 58 ft
  design_pressure: 150 psig
  pipe: {size: 8 in, c_factor: 120, new_c_factor: 140}
  line:
    - {type: elbow_90, count: 2}
    - {type: pipe, length: 30 ft, rise: 20 ft}
    - {type: check_valve}
    - {type: gate_valve}
    - {type: tee_branch}
    - {type: pipe, name: Force main, length: 2600 ft, inside_diameter: 14.6 in, rise: 38 ft, shared: true}
    - {type: elbow_45, count: 8, shared: true}
    - {type: exit, shared: true}
pump:
  vendor: Vendor A
  speed: 1170 rpm
  driver_power: 40 hp
  curve:
    - {flow: 0 gpm, head: 104 ft}
    - {flow: 400 gpm, head: 93 ft, npshr: 8 ft, efficiency: 55 %}
    - {flow: 700 gpm, head: 83.5 ft, npshr: 9 ft, efficiency: 72 %}
    - {flow: 900 gpm, head: 76.5 ft, npshr: 10.5 ft, efficiency: 77 %}
    - {flow: 1100 gpm, head: 68 ft, npshr: 13 ft, efficiency: 79 %}
    - {flow: 1300 gpm, head: 58 ft, npshr: 17 ft, efficiency: 74 %}
    - {flow: 1500 gpm, head: 46 ft, npshr: 23 ft, efficiency: 65 %}
