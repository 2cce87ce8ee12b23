# A process pump that is not chosen yet. The head, NPSHa and design pressure are calculated from the plant.
tag: P-301A/B
title: Toluene column feed
service: hydrocarbon
fluid: {name: toluene, temperature: 120 °C}
duty:
  minimum_flow: 50 m3/h
  normal_flow: 100 m3/h
  rated_flow: 110 %
  head_margin: 5 %
suction:
  source_pressure: saturated
  minimum_level: 5 m
  maximum_level: 8 m
  design_pressure: 3.5 barg
  pipe: {size: DN200}
  line:
    - {type: entrance}
    - {type: pipe, length: 9 m, rise: -4.5 m}
    - {type: elbow_90_long, count: 3}
    - {type: gate_valve}
    - {type: strainer, loss: 0.02 bar, fouled_loss: 0.05 bar}
    - {type: pipe, length: 1.2 m}
discharge:
  destination_pressure: 6 barg
  minimum_destination_pressure: 5 barg
  level: 22 m
  design_pressure: 19 barg
  pipe: {size: DN150}
  line:
    - {type: check_valve}
    - {type: gate_valve}
    - {type: pipe, length: 110 m}
    - {type: elbow_90_long, count: 12}
    - {type: orifice, name: FE-301, loss: 0.15 bar}
    - {type: equipment, name: E-301, loss: 0.5 bar, fouled_loss: 0.7 bar}
    - {type: control_valve, name: FV-301, loss: 1 bar, kv: 160}
    - {type: pipe, length: 30 m, rise: 22 m}
    - {type: exit}
