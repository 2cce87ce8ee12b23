datasheet: {tag: P-1, duty: {rated_flow: 100 m3/h}, suction: {npsha: 5 m}, pump: {npshr: 4 m}}
cases:
  # 4 m + 1 m is more than 1.1 × 4 m.
  - {name: inside the margin, set: {suction.npsha: 5.001 m}, expect: {minimum: pass}}
  - {name: on the margin, expect: {minimum: pass}}
  - {name: outside the margin, set: {suction.npsha: 4.999 m}, expect: {minimum: fail}}
  # 1.1 × 20 m is more than 20 m + 1 m.
  - {name: inside the ratio, set: {pump.npshr: 20 m, suction.npsha: 22.001 m}, expect: {minimum: pass}}
  - {name: on the ratio, set: {pump.npshr: 20 m, suction.npsha: 22 m}, expect: {minimum: pass}}
  - {name: outside the ratio, set: {pump.npshr: 20 m, suction.npsha: 21.999 m}, expect: {minimum: fail}}
  - {name: no NPSHr, set: {pump: {vendor: A}}, expect: {minimum: missing}}
  - {name: no friction, set: {suction: {source_pressure: saturated, minimum_level: 50 m}}, expect: {minimum: missing}}
  - {name: short even without friction, set: {suction: {source_pressure: saturated, minimum_level: 4.9 m}},
     expect: {minimum: fail}}
  - {name: no pump, set: {pump: null}, expect: {minimum: not_applicable}}
