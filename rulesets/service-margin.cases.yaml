datasheet:
  tag: P-1
  service: hydrocarbon
  duty: {rated_flow: 100 m3/h}
  suction: {npsha: 3.5 m}
  pump: {npshr: 3 m}
cases:
  # 1.5 × 3 m
  - {name: inside, set: {service: hot_oil, suction.npsha: 4.501 m}, expect: {hot: pass}}
  - {name: on the limit, set: {service: hot_oil, suction.npsha: 4.5 m}, expect: {hot: pass}}
  - {name: outside, set: {service: hot_oil, suction.npsha: 4.499 m}, expect: {hot: fail, critical: not_applicable}}
  # 1.2 × 3 m; with no pressures given, the liquid may be at its bubble point
  - {name: inside, set: {suction.npsha: 3.601 m}, expect: {bubble-point: pass}}
  - {name: on the limit, set: {suction.npsha: 3.6 m}, expect: {bubble-point: pass}}
  - {name: outside, set: {suction.npsha: 3.599 m}, expect: {bubble-point: fail, hot: not_applicable}}
  - {name: under 90 %, set: {suction.source_pressure: 10 bara, fluid.vapor_pressure: 8.99 bara},
     expect: {bubble-point: not_applicable}}
  - {name: on 90 %, set: {suction.source_pressure: 10 bara, fluid.vapor_pressure: 9 bara}, expect: {bubble-point: fail}}
  - {name: over 90 %, set: {suction.source_pressure: 10 bara, fluid.vapor_pressure: 9.01 bara},
     expect: {bubble-point: fail}}
  - {name: not subcooled, set: {suction.source_pressure: 10 bara, fluid.vapor_pressure: 1 bara, suction.subcooled: false},
     expect: {bubble-point: fail}}
  # 3 m + 2 m
  - {name: inside, set: {service: cryogenic, suction.npsha: 5.001 m}, expect: {critical: pass}}
  - {name: on the limit, set: {service: cryogenic, suction.npsha: 5 m}, expect: {critical: pass}}
  - {name: outside, set: {service: cryogenic, suction.npsha: 4.999 m}, expect: {critical: fail}}
  - {name: under 80 °C, set: {service: condensate, fluid.temperature: 79.9 °C}, expect: {critical: not_applicable}}
  - {name: on 80 °C, set: {service: condensate, fluid.temperature: 176 °F}, expect: {critical: fail}}
  - {name: over 80 °C, set: {service: condensate, fluid.temperature: 80.1 °C}, expect: {critical: fail}}
  - {name: no temperature, set: {service: condensate}, expect: {critical: missing}}
  - {name: no temperature but ample margin, set: {service: condensate, suction.npsha: 5 m}, expect: {critical: pass}}
  - {name: sealless, set: {pump.sealless: true}, expect: {critical: fail, hot: not_applicable}}
  - {name: critical, set: {critical: true}, expect: {hot: fail, critical: fail}}
  - {name: feedwater, set: {service: boiler_feedwater}, expect: {hot: fail, critical: fail, bubble-point: not_applicable}}
  - {name: no NPSHa, set: {critical: true, suction: null}, expect: {hot: missing, bubble-point: missing, critical: missing}}
