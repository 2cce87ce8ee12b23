name: straight-run
title: Straight pipe before the pump
topic: piping
rules:
  minimum:
    title: Straight run before the pump
    severity: warning
    when: not transient and not submerged and not has_diffuser
    require: straight_run >= diameters
    params: {diameters: 5 D}
    source: Common suction-piping practice.
    why: A bend or valve close to the pump loads one side of the impeller eye, which cavitates early.
    advice: Move the last fitting upstream, or fit a flow straightener.
  after-reducer:
    title: Straight run counted from the reducer
    severity: off
    when: not transient and not submerged and not has_diffuser
    require: straight_run_after_reducer >= diameters
    params: {diameters: 5 D}
    source: API RP 686 is quoted as counting from the reducer; it was not read first-hand.
    why: A reducer skews the flow too.
    advice: Put a spool of nozzle size between the reducer and the pump.
