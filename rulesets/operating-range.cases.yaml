datasheet:
  tag: P-1
  duty: {minimum_flow: 50 m3/h, rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 120 m3/h}
  pump:
    bep: {flow: 100 m3/h}
    curve: [{flow: 50 m3/h, head: 52 m, npshr: 2 m}, {flow: 100 m3/h, head: 48.5 m, npshr: 3 m}]
cases:
  - {name: a full curve, expect: {curve: pass, low-flow-npshr: pass}}
  - {name: no NPSHr curve, set: {pump.curve.0.npshr: null, pump.curve.1.npshr: null}, expect: {curve: fail}}
  - {name: no head curve, set: {pump.curve.0.head: null, pump.curve.1.head: null}, expect: {curve: fail}}
  # 97 % of 50 m
  - {name: inside, set: {pump.curve.1.head: 48.51 m}, expect: {duty-met: pass}}
  - {name: on the limit, expect: {duty-met: pass}}
  - {name: outside, set: {pump.curve.1.head: 48.49 m}, expect: {duty-met: fail}}
  - {name: below 80 %, set: {duty.rated_flow: 79.9 m3/h}, expect: {near-bep: fail}}
  - {name: on 80 %, set: {duty.rated_flow: 80 m3/h}, expect: {near-bep: pass}}
  - {name: above 80 %, set: {duty.rated_flow: 80.1 m3/h}, expect: {near-bep: pass}}
  - {name: below 110 %, set: {duty.rated_flow: 109.9 m3/h}, expect: {near-bep: pass}}
  - {name: on 110 %, set: {duty.rated_flow: 110 m3/h}, expect: {near-bep: pass}}
  - {name: above 110 %, set: {duty.rated_flow: 110.1 m3/h}, expect: {near-bep: fail, duty-met: missing}}
  - {name: inside, set: {duty.runout_flow: 119.9 m3/h}, expect: {maximum-flow: pass}}
  - {name: on the limit, expect: {maximum-flow: pass}}
  - {name: outside, set: {duty.runout_flow: 120.1 m3/h}, expect: {maximum-flow: fail}}
  - {name: above 30 %, set: {duty.minimum_flow: 30.1 m3/h}, expect: {minimum-flow: pass}}
  - {name: on 30 %, set: {duty.minimum_flow: 30 m3/h}, expect: {minimum-flow: pass}}
  - {name: below 30 %, set: {duty.minimum_flow: 29.9 m3/h}, expect: {minimum-flow: fail}}
  - {name: above the pump's own, set: {duty.minimum_flow: 20.1 m3/h, pump.minimum_flow: 20 m3/h},
     expect: {minimum-flow: pass}}
  - {name: on the pump's own, set: {pump.minimum_flow: 50 m3/h}, expect: {minimum-flow: pass}}
  - {name: below the pump's own, set: {pump.minimum_flow: 50.1 m3/h}, expect: {minimum-flow: fail}}
  - {name: a recycle line, set: {duty.minimum_flow: 5 m3/h, protection: [minimum_flow_recycle]},
     expect: {minimum-flow: not_applicable}}
  - {name: other protection, set: {duty.minimum_flow: 5 m3/h, protection: [dry_run_trip]}, expect: {minimum-flow: fail}}
  - {name: minimum flow off the curve, set: {duty.minimum_flow: 49.9 m3/h}, expect: {low-flow-npshr: missing}}
  - {name: normal flow off the curve, set: {duty.minimum_flow: null, duty.normal_flow: 49 m3/h},
     expect: {low-flow-npshr: missing}}
  - {name: no BEP, set: {pump.bep: null}, expect: {near-bep: missing, maximum-flow: missing, minimum-flow: missing}}
  - {name: only a rated flow, set: {duty: {rated_flow: 100 m3/h}},
     expect: {duty-met: not_applicable, maximum-flow: missing, minimum-flow: not_applicable, low-flow-npshr: not_applicable}}
  - {name: no pump, set: {pump: null},
     expect: {curve: not_applicable, near-bep: not_applicable, maximum-flow: not_applicable}}
