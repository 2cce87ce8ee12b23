# Variable primary flow on glycol. Two drives run together, and the controls stage on the second at 750 gpm.
x-ruleset: hi
tag: CHWP-1/2/3
title: Chilled water
service: building
fluid: {name: propylene glycol, concentration: 30 %, temperature: 42 °F}
duty:
  rated_flow: 600 gpm
  minimum_flow: 280 gpm
  pumps_running: 2
  head_margin: 10 %
  flow_limit: 750 gpm
  speed_range: {minimum: 30 %, maximum: 100 %}
suction:
  source_pressure: 30 psig
  subcooled: true
  design_pressure: 75 psig
  pipe: {size: 6 in, schedule: 40}
  line:
    - {type: pipe, length: 8 ft}
    - {type: butterfly_valve}
    - {type: suction_diffuser, loss: 2 psi}
discharge:
  closed_loop: true
  controlled_differential: 12 psi
  design_pressure: 150 psig
  pipe: {size: 6 in, schedule: 40}
  line:
    - {type: check_valve}
    - {type: butterfly_valve, count: 2}
    - {type: equipment, name: Evaporator, loss: 20 ft}
    - {type: pipe, name: Supply, size: 8 in, length: 450 ft, rise: 45 ft, shared: true}
    - {type: pipe, name: Return, length: 450 ft, rise: -45 ft, shared: true}
    - {type: elbow_90_long, count: 20, shared: true}
    - {type: equipment, name: Air separator, loss: 3 ft, shared: true}
pump:
  vendor: Vendor A
  speed: 1770 rpm
  driver_power: 25 hp
  mawp: 175 psig
  curve:
    - {flow: 0 gpm, head: 118 ft}
    - {flow: 200 gpm, head: 117 ft, npshr: 5 ft, efficiency: 50 %}
    - {flow: 400 gpm, head: 112 ft, npshr: 6 ft, efficiency: 72 %}
    - {flow: 600 gpm, head: 101 ft, npshr: 8.5 ft, efficiency: 81 %}
    - {flow: 700 gpm, head: 93 ft, npshr: 10.5 ft, efficiency: 82 %}
    - {flow: 800 gpm, head: 83 ft, npshr: 13.5 ft, efficiency: 79 %}
    - {flow: 900 gpm, head: 70 ft, npshr: 18 ft, efficiency: 73 %}
