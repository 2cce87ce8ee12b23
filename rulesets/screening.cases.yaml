datasheet: {tag: P-1, duty: {rated_flow: 100 m3/h}, suction: {npsha: 4.6 m}, pump: {npshr: 4 m}}
cases:
  # 4 m + 0.6 m
  - {name: inside, set: {suction.npsha: 4.601 m}, expect: {rated-margin: pass}}
  - {name: on the limit, expect: {rated-margin: pass}}
  - {name: outside, set: {suction.npsha: 4.599 m}, expect: {rated-margin: fail}}
  - {name: no NPSHa, set: {suction: null}, expect: {rated-margin: missing}}
  - {name: no NPSHr, set: {pump: {vendor: V}}, expect: {rated-margin: missing}}
  - {name: no pump, set: {pump: null}, expect: {rated-margin: not_applicable}}
  - {name: a bound that is enough, set: {suction.npsha: ">4.6 m"}, expect: {rated-margin: pass}}
  - {name: a bound that is not, set: {suction.npsha: ">4.5 m"}, expect: {rated-margin: missing}}
  - {name: no curve to runout, set: {duty.runout_flow: 120 %}, expect: {rated-margin: pass, hi-margin/minimum: missing}}
  # 1.3 × 4 m
  - {name: on the lower ratio, set: {suction.npsha: 5.2 m}, expect: {design-margin/rated: pass}}
  - {name: under the lower ratio, set: {suction.npsha: 5.19 m}, expect: {design-margin/rated: fail}}
