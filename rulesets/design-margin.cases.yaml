# NPSHa is the level less 0.5 m at rated flow, and less 0.72 m at runout.
datasheet:
  tag: P-1
  duty: {rated_flow: 100 m3/h, runout_flow: 120 m3/h}
  suction: {source_pressure: saturated, minimum_level: 9 m, friction_loss: 0.5 m}
  pump: {curve: [{flow: 100 m3/h, npshr: 3 m}, {flow: 120 m3/h, npshr: 5 m}]}
x-strainer: &strainer [{type: strainer, loss: 0.2 m, fouled_loss: 1 m}]
cases:
  # 2 × 3 + 0.5
  - {name: inside, set: {suction.minimum_level: 6.501 m}, expect: {rated: pass}}
  - {name: on the limit, set: {suction.minimum_level: 6.5 m}, expect: {rated: pass}}
  - {name: outside, set: {suction.minimum_level: 6.499 m}, expect: {rated: fail}}
  # 1.2 × 5 + 0.72
  - {name: inside, set: {suction.minimum_level: 6.721 m}, expect: {runout: pass}}
  - {name: on the limit, set: {suction.minimum_level: 6.72 m}, expect: {runout: pass}}
  - {name: outside, set: {suction.minimum_level: 6.719 m}, expect: {runout: fail}}
  # 5 + 0.72 + (1 − 0.2) × 1.44
  - {name: inside, set: {suction.line: *strainer, suction.minimum_level: 6.873 m}, expect: {fouled: pass}}
  - {name: on the limit, set: {suction.line: *strainer, suction.minimum_level: 6.872 m}, expect: {fouled: pass}}
  - {name: outside, set: {suction.line: *strainer, suction.minimum_level: 6.871 m}, expect: {fouled: fail}}
  # 0.6 + 1.15 × 3 + 1.2 × 0.5
  - {name: inside, set: {suction.minimum_level: 4.6501 m}, expect: {degraded: pass}}
  - {name: on the limit, set: {suction.minimum_level: 4.65 m}, expect: {degraded: pass}}
  - {name: outside, set: {suction.minimum_level: 4.6499 m}, expect: {degraded: fail}}
  # 0.6 + 1.15 × 3 + 1.2 × (0.5 − 0.2) + 1
  - {name: on the limit when fouled, set: {suction.line: *strainer, suction.minimum_level: 5.41 m},
     expect: {degraded: pass}}
  - {name: outside when fouled, set: {suction.line: *strainer, suction.minimum_level: 5.409 m},
     expect: {degraded: fail}}
  - {name: no fouled loss, set: {suction.line: [{type: strainer, loss: 0.2 m}]},
     expect: {fouled: not_applicable, degraded: missing}}
  - {name: no friction, set: {suction: {npsha: 9 m}}, expect: {rated: pass, runout: missing, degraded: missing}}
  - {name: no runout, set: {duty.runout_flow: null}, expect: {rated: pass, runout: missing}}
  - {name: no level, set: {suction.line: *strainer, suction.minimum_level: null},
     expect: {rated: missing, runout: missing, fouled: missing, degraded: missing}}
  - {name: no pump, set: {suction.line: *strainer, pump: null},
     expect: {rated: not_applicable, runout: not_applicable, fouled: not_applicable, degraded: not_applicable}}
