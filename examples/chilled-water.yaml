# A closed loop with a drive, in US units. The pump is not chosen yet.
tag: CHWP-1
title: Chilled water
service: building
fluid: {name: water, temperature: 44 °F}
duty:
  rated_flow: 750 gpm
  minimum_flow: 30 %
  head_margin: 10 %
  speed_range: {minimum: 35 %, maximum: 100 %}
suction:
  source_pressure: 35 psig   # the expansion tank's, at its connection
  subcooled: true
  design_pressure: 75 psig   # its relief valve
  pipe: {size: 8 in, schedule: 40}
  line:
    - {type: pipe, length: 12 ft}
    - {type: butterfly_valve}
    - {type: suction_diffuser, loss: 1.5 psi, fouled_loss: 3 psi}
discharge:
  closed_loop: true
  controlled_differential: 10 psi   # across the farthest coil and its valve
  design_pressure: 150 psig
  pipe: {size: 6 in, schedule: 40}
  line:
    - {type: check_valve}
    - {type: butterfly_valve, count: 3}
    - {type: equipment, name: Chiller CH-1, loss: 18 ft, fouled_loss: 21 ft}
    - {type: pipe, name: Supply, length: 260 ft, rise: 60 ft}
    - {type: pipe, name: Return, length: 260 ft, rise: -60 ft}
    - {type: elbow_90_long, count: 18}
    - {type: equipment, name: Air separator, loss: 3 ft}
