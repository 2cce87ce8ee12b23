# One split-case pump for one chiller, from a tower on the roof of the plant room.
x-ruleset: hi
tag: CWP-1
title: Condenser water
service: building
site: {altitude: 600 ft}
fluid: {name: water, temperature: 85 °F}
duty: {rated_flow: 1500 gpm, head_margin: 10 %}
suction:
  source_pressure: atmospheric
  minimum_level: 14 ft
  pipe: {size: 10 in, schedule: 40}
  line:
    - {type: entrance}
    - {type: pipe, length: 60 ft, rise: -13 ft}
    - {type: elbow_90_long, count: 4}
    - {type: butterfly_valve}
    - {type: strainer, loss: 1 psi, fouled_loss: 3 psi}
    - {type: pipe, length: 5 ft}
    - {type: reducer, size: 8 in, style: eccentric_flat_top}
discharge:
  destination_pressure: atmospheric
  level: 27 ft
  pipe: {size: 8 in, schedule: 40}
  line:
    - {type: check_valve}
    - {type: butterfly_valve, count: 3}
    - {type: equipment, name: Condenser, loss: 20 ft, fouled_loss: 23 ft}
    - {type: pipe, length: 180 ft, rise: 27 ft}
    - {type: elbow_90_long, count: 10}
    - {type: equipment, name: Spray nozzles, loss: 4 psi}
pump:
  vendor: Vendor B
  speed: 1180 rpm
  suction: double
  driver_power: 40 hp
  mawp: 175 psig
  curve:
    - {flow: 0 gpm, head: 98 ft}
    - {flow: 600 gpm, head: 95 ft, npshr: 5 ft, efficiency: 59 %}
    - {flow: 1200 gpm, head: 85 ft, npshr: 7 ft, efficiency: 81 %}
    - {flow: 1500 gpm, head: 77 ft, npshr: 9 ft, efficiency: 85 %}
    - {flow: 1650 gpm, head: 72 ft, npshr: 10.5 ft, efficiency: 85.5 %}
    - {flow: 1900 gpm, head: 62 ft, npshr: 14 ft, efficiency: 82 %}
    - {flow: 2100 gpm, head: 52 ft, npshr: 18 ft, efficiency: 75 %}
