datasheet:
  tag: P-1
  duty: {rated_flow: 100 m3/h}
  suction: {line: [{type: strainer, loss: 0.2 m}]}
  pump: {vendor: A, sealless: true}
cases:
  - {name: two of them, set: {protection: [minimum_flow_recycle, strainer_dp_alarm]},
     expect: {minimum-flow: pass, npsh-alarm: not_applicable, strainer-alarm: pass, dry-run: fail}}
  - {name: another two, set: {protection: [low_npsh_alarm, strainer_dp_alarm]},
     expect: {minimum-flow: not_applicable, npsh-alarm: pass, strainer-alarm: pass, dry-run: fail}}
  - {name: only the trip, set: {protection: [dry_run_trip]},
     expect: {minimum-flow: not_applicable, npsh-alarm: not_applicable, strainer-alarm: not_applicable, dry-run: pass}}
  - {name: none, set: {protection: []},
     expect: {minimum-flow: fail, npsh-alarm: fail, strainer-alarm: fail, dry-run: fail}}
  - name: not stated
    expect: {minimum-flow: not_applicable, npsh-alarm: not_applicable, strainer-alarm: not_applicable, dry-run: missing}
  - {name: no strainer and a seal, set: {protection: [], suction: null, pump.sealless: false},
     expect: {strainer-alarm: not_applicable, dry-run: not_applicable}}
