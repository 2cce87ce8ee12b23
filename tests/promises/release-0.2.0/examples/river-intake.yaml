# A suction lift, described element by element, with operating cases and a waiver.
schema_version: 1
tag: P-501
title: River water intake
service: water
document: {project: Example works, number: DS-501, revision: B, date: 2026-03-02, author: Process}
site:
  altitude: 350 m
fluid:
  name: water
  temperature: 15 °C
duty:
  rated_flow: 200 m3/h
  rated_head: 32 m
  minimum_flow: 90 m3/h
  normal_flow: 180 m3/h
  runout_flow: 115 %
suction:
  source_pressure: atmospheric
  minimum_level: -2 m
  pipe: {size: DN200}
  intake: {diameter: 350 mm, submergence: 1.1 m}
  line:
    - {type: foot_valve}
    - {type: pipe, length: 3.2 m, rise: 3.2 m}
    - {type: elbow_90_long}
    - {type: pipe, length: 5 m}
    - {type: reducer, size: DN125, style: eccentric_flat_top}
pump:
  vendor: Vendor A
  model: 125-315
  speed: 1475 rpm
  suction_nozzle: DN125
  curve:
    - {flow: 0 m3/h, head: 38 m}
    - {flow: 80 m3/h, head: 37 m, npshr: 1.7 m, efficiency: 57 %}
    - {flow: 160 m3/h, head: 34.5 m, npshr: 2.1 m, efficiency: 77 %}
    - {flow: 210 m3/h, head: 31.6 m, npshr: 2.9 m, efficiency: 80 %}
    - {flow: 260 m3/h, head: 27 m, npshr: 4.3 m, efficiency: 75 %}
cases:
  - name: dry summer
    fluid: {temperature: 27 °C}
    suction: {minimum_level: -2.4 m, intake: {submergence: 0.7 m}}
waivers:
  - rule: suction-velocity/maximum
    reason: The line exists, and its losses are in the NPSHa.
    approved_by: Lead process
    max_deviation: 0.3 m/s
