datasheet: {tag: P-1, duty: {rated_flow: 100 m3/h}, suction: {npsha: 4.6 m}, pump: {npshr: 4 m}}
cases:
  # 4 m + 0.6 m. At its built-in 1.0 the ratio never governs.
  - {name: inside, set: {suction.npsha: 4.601 m}, expect: {minimum: pass}}
  - {name: on the limit, expect: {minimum: pass}}
  - {name: outside, set: {suction.npsha: 4.599 m}, expect: {minimum: fail}}
  - {name: no NPSHa, set: {suction: null}, expect: {minimum: missing}}
  - {name: no NPSHr at runout, set: {duty.runout_flow: 120 %}, expect: {minimum: missing}}
  - {name: a failure beats missing data, set: {duty.runout_flow: 120 %, pump.npshr: 4.1 m}, expect: {minimum: fail}}
  - {name: no pump, set: {pump: null}, expect: {minimum: not_applicable}}
  - {name: transient, set: {cases: [{name: upset, transient: true, suction: {npsha: 4.5 m}}]}, case: upset,
     expect: {minimum: fail}}
  # NPSHa is 9 − 0.5 × (Q/100)²: 8.395 m at 110 m3/h and 8.28 m at runout.
  - name: on the limit between the points and at runout
    datasheet: &curve
      tag: P-1
      duty: {minimum_flow: 30 m3/h, rated_flow: 100 m3/h, runout_flow: 120 m3/h}
      suction: {source_pressure: saturated, minimum_level: 9 m, friction_loss: 0.5 m}
      pump:
        curve: [{flow: 50 m3/h, npshr: 3 m}, {flow: 110 m3/h, npshr: 7.795 m}, {flow: 120 m3/h, npshr: 7.68 m}]
    expect: {minimum: pass}
  - {name: outside between the points, datasheet: *curve, set: {pump.curve.1.npshr: 7.796 m}, expect: {minimum: fail}}
  - {name: outside at runout, datasheet: *curve, set: {pump.curve.2.npshr: 7.681 m}, expect: {minimum: fail}}
  - {name: NPSHr rises at low flow, datasheet: *curve, set: {pump.curve.0.npshr: 8.3 m}, expect: {minimum: fail}}
  - {name: runout is off the curve, datasheet: *curve, set: {duty.runout_flow: 121 m3/h}, expect: {minimum: missing}}
