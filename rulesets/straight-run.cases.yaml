# 2 m of DN200 is 10 D, and 0.75 m of DN150 is 5 D.
datasheet:
  tag: P-1
  duty: {rated_flow: 100 m3/h}
  suction:
    pipe: {size: DN200}
    line: [{type: elbow_90}, {type: pipe, length: 2 m}, {type: reducer, size: DN150}, {type: pipe, length: 0.75 m}]
cases:
  - {name: inside, set: {suction.straight_run: 5.01 D}, expect: {minimum: pass}}
  - {name: on the limit, set: {suction.straight_run: 5 D}, expect: {minimum: pass}}
  - {name: outside, set: {suction.straight_run: 4.99 D}, expect: {minimum: fail}}
  - {name: inside, set: {suction.line.3.length: 751 mm}, expect: {after-reducer: pass}}
  - {name: on the limit, expect: {after-reducer: pass}}
  - {name: outside, set: {suction.line.3.length: 749 mm}, expect: {after-reducer: fail, minimum: pass}}
  - {name: a valve at the pump, set: {suction.line.3: {type: gate_valve}, suction.straight_run: 8 D},
     expect: {minimum: fail}}
  - {name: no line, set: {suction.line: null}, expect: {minimum: missing, after-reducer: missing}}
  - {name: transient, set: {cases: [{name: upset, transient: true}]}, case: upset,
     expect: {minimum: not_applicable, after-reducer: not_applicable}}
  - {name: a diffuser at the pump, set: {suction.line.3: {type: suction_diffuser, loss: 0.1 bar}},
     expect: {minimum: not_applicable, after-reducer: not_applicable}}
  - {name: a bend after it, set: {suction.line.0: {type: suction_diffuser, loss: 0.1 bar}, suction.line.3: {type: elbow_90}},
     expect: {minimum: fail, after-reducer: fail}}
