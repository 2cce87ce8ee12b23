datasheet:
  tag: P-1
  duty: {minimum_flow: 50 m3/h, rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 120 m3/h}
  pump:
    bep: {flow: 100 m3/h}
    curve: [{flow: 50 m3/h, head: 52 m, npshr: 2 m}, {flow: 100 m3/h, head: 48.5 m, npshr: 3 m}]
x-parts:
  - &system {static_head: 40 m, friction_head: 10 m}
  - &drive {minimum: 60 %, maximum: 100 %}
  - &drooping [{flow: 0 m3/h, head: 40 m}, {flow: 50 m3/h, head: 52 m}, {flow: 100 m3/h, head: 48.5 m}]
  # Straight lines give 38 m at 100 m³/h, and the parabola 40 m.
  - &coarse [{flow: 0 m3/h, head: 50 m}, {flow: 60 m3/h, head: 46.4 m}, {flow: 150 m3/h, head: 27.5 m}]
  # B = 0.50398 × √cSt. With its flat curve the head lost is (1 − CQ)/CQ^0.75, which is 3 % at B = 3.8127.
  # Cη is 0.9 at B = 2.6637.
  - &flat
    tag: P-1
    duty: {rated_flow: 110 m3/h}
    pump: {speed: 2950 rpm, bep: {flow: 110 m3/h}, curve: [{flow: 110 m3/h, head: 77 m}, {flow: 120 m3/h, head: 77 m}]}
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

  - name: a plain duty
    expect: {duty-checked: not_applicable, speed-range: not_applicable, delivers: not_applicable,
             shut-off: not_applicable, system-met: not_applicable, overspeed: not_applicable,
             pumps-running: not_applicable, viscous-head: not_applicable, viscous-efficiency: not_applicable}
  - {name: a head to come, set: {duty.rated_head: TBD}, expect: {duty-met: missing, duty-checked: not_applicable}}
  - {name: no head, set: {duty.rated_head: null}, expect: {duty-checked: missing}}
  - {name: less flow, set: {cases: [{name: a, duty: {rated_flow: 99 m3/h}}]}, case: a, expect: {duty-checked: not_applicable}}
  - {name: more flow, set: {cases: [{name: a, duty: {rated_flow: 101 m3/h}}]}, case: a, expect: {duty-checked: missing}}
  - {name: the parabola passes, set: {pump.curve: *coarse, duty.rated_head: 41.23 m}, expect: {duty-met: missing}}
  - {name: it fails too, set: {pump.curve: *coarse, duty.rated_head: 41.24 m}, expect: {duty-met: fail}}

  - {name: at full speed, set: {duty.speed_range: *drive, duty.rated_head: 48.5 m}, expect: {speed-range: pass}}
  - {name: beyond it, set: {duty.speed_range: *drive, duty.rated_head: 48.6 m}, expect: {speed-range: fail}}
  - {name: no maximum, set: {duty.speed_range: {minimum: 60 %}}, expect: {speed-range: missing}}

  - {name: on 97 %, set: {duty.minimum_system: *system}, expect: {system-met: pass, delivers: pass}}
  - {name: outside, set: {duty.minimum_system: *system, pump.curve.1.head: 48.49 m}, expect: {system-met: fail}}
  - {name: at minimum flow, set: {duty.minimum_system: *system, pump.curve.0.head: 41 m}, expect: {system-met: fail}}
  - {name: the parabola passes, set: {duty.minimum_system: {static_head: 30 m, friction_head: 10 m}, pump.curve: *coarse},
     expect: {system-met: missing}}
  - {name: no static head, set: {duty.minimum_system: {friction_head: 1 m}}, expect: {system-met: missing, delivers: missing}}
  - {name: never above it, set: {duty.minimum_system.static_head: 52 m}, expect: {delivers: fail, shut-off: not_applicable}}
  - {name: on the static head, set: {duty.minimum_system: *system, pump.curve: *drooping}, expect: {shut-off: pass}}
  - {name: under it, set: {duty.minimum_system.static_head: 40.01 m, pump.curve: *drooping}, expect: {shut-off: fail}}
  # 80 % of 52 m
  - {name: no shut-off given, set: {duty.minimum_system.static_head: 41.6 m}, expect: {shut-off: not_applicable}}
  - {name: and it may matter, set: {duty.minimum_system.static_head: 41.7 m}, expect: {shut-off: missing}}

  - {name: faster, set: {cases: [{name: a, speed: 101 %}]}, case: a, expect: {overspeed: missing}}
  - {name: as quoted, set: {cases: [{name: a, speed: 100 %}]}, case: a, expect: {overspeed: not_applicable}}
  - {name: its own runout, set: {cases: [{name: a, speed: 101 %, duty: {runout_flow: 130 %}}]}, case: a,
     expect: {overspeed: not_applicable}}

  - {name: no count, set: {duty.parallel: true, duty.runout_flow: null, duty.minimum_system: *system},
     expect: {pumps-running: missing}}
  - {name: counted, set: {duty.pumps_running: 2, duty.runout_flow: null, duty.minimum_system: *system},
     expect: {pumps-running: pass}}
  - {name: drawn for one, set: {duty.parallel: true, duty.runout_flow: null, duty.minimum_system.shared: 0 %},
     expect: {pumps-running: not_applicable}}

  - {name: under 3 %, datasheet: *flat, set: {fluid.viscosity: 57.18 cSt}, expect: {viscous-head: not_applicable}}
  - {name: over 3 %, datasheet: *flat, set: {fluid.viscosity: 57.28 cSt}, expect: {viscous-head: missing}}
  - {name: under 10 %, datasheet: *flat, set: {fluid.viscosity: 27.89 cSt}, expect: {viscous-efficiency: not_applicable}}
  - {name: over 10 %, datasheet: *flat, set: {fluid.viscosity: 27.99 cSt}, expect: {viscous-efficiency: missing}}

  - {name: no drive, expect: {case-speed: not_applicable, drive-runout: not_applicable, minimum-flow-stated: not_applicable}}
  - {name: at the maximum, set: {duty.speed_range: *drive, cases: [{name: a, speed: 100 %}]}, case: a, expect: {case-speed: pass}}
  - {name: above it, set: {duty.speed_range: *drive, cases: [{name: a, speed: 101 %}]}, case: a, expect: {case-speed: fail}}
  - {name: runout allows for it, set: {duty.speed_range: {minimum: 60 %, maximum: 120 %}, duty.rated_head: 48.5 m},
     expect: {drive-runout: pass}}
  - {name: it does not, set: {duty.speed_range: {minimum: 60 %, maximum: 121 %}, duty.rated_head: 48.5 m},
     expect: {drive-runout: fail}}
  - {name: a runout that does not govern, expect: {pumps-running: missing},
     set: {duty.parallel: true, duty.runout_flow: 100 %, duty.minimum_system: {static_head: 30 m, friction_head: 1 m},
           pump.curve: *coarse}}
  - {name: an offer that hides it, proposal: true, expect: {minimum-flow-stated: missing}}
  - {name: one that states it, proposal: true, set: {pump.minimum_flow: 9 m3/h}, expect: {minimum-flow-stated: pass}}
  - {name: the head is stated, set: {pump.curve: *coarse, duty.rated_head: 41.23 m, pump.head: 40 m}, expect: {duty-met: pass}}
  - {name: and too low, set: {pump.curve: *coarse, duty.rated_head: 41.23 m, pump.head: 39 m}, expect: {duty-met: fail}}
  - {name: with no curve, set: {pump: {head: 48.5 m, shutoff_head: 39 m}, duty.minimum_system: *system},
     expect: {duty-met: pass, system-met: pass, shut-off: fail}}

  - {name: a main with no count, set: {discharge.line: [{type: exit, shared: true}]}, expect: {pumps-running: missing}}
  - {name: counted, set: {discharge.line: [{type: exit, shared: true}], duty.pumps_running: 2}, expect: {pumps-running: pass}}
  - {name: counted as other pumps, expect: {pumps-running: pass},
     set: {discharge.line: [{type: exit, shared: true}], duty.other_pumps: [{tag: P-2, curve: *coarse}]}}
  - {name: a circuit in parallel, set: {discharge.friction_loss: 10 m, duty.parallel: true}, expect: {pumps-running: missing}}
  - {name: a circuit for one pump, set: {discharge.friction_loss: 10 m},
     expect: {pumps-running: not_applicable, delivers: not_applicable, shut-off: not_applicable}}
  # Alone the pump passes 120 m³/h, where it gives 33.8 m and the system asks 30 + 1.2² = 31.44 m.
  - {name: a limit holds however many run, expect: {pumps-running: not_applicable},
     set: {duty.parallel: true, duty.runout_flow: null, duty.minimum_system: {static_head: 30 m, friction_head: 1 m},
           pump.curve: *coarse, duty.flow_limit: 120 %}}
  - {name: a controller limits the drive, expect: {drive-runout: not_applicable},
     set: {duty.speed_range: {minimum: 60 %, maximum: 121 %}, duty.rated_head: 48.5 m, duty.flow_limit: 120 %}}
  - {name: the circuit gives its runout, expect: {drive-runout: not_applicable},
     set: {duty.speed_range: {minimum: 60 %, maximum: 121 %}, discharge.friction_loss: 10 m}}
  - {name: a limit holds a faster case, set: {duty.flow_limit: 120 %, cases: [{name: a, speed: 101 %}]}, case: a,
     expect: {overspeed: not_applicable}}
  # 120 % of BEP is 120 m³/h.
  - {name: the limit is the runout, set: {duty.runout_flow: 140 m3/h, duty.flow_limit: 120 m3/h}, expect: {maximum-flow: pass}}
  - {name: and too high, set: {duty.runout_flow: 140 m3/h, duty.flow_limit: 120.1 m3/h}, expect: {maximum-flow: fail}}
  - {name: with nothing else to give one, set: {duty.runout_flow: null, duty.flow_limit: 120 %}, expect: {maximum-flow: pass}}
  - {name: it does not raise a runout, set: {duty.flow_limit: 140 %}, expect: {maximum-flow: pass}}

  - name: no system, one pump and one speed
    expect: {reaches: not_applicable, upset-flow: not_applicable, slowed: not_applicable, slowed-upset: not_applicable,
             fewer-pumps: not_applicable, fewer-pumps-driver: not_applicable}
  # The system asks 40 + 10 × 0.9² = 48.1 m at 90 m³/h.
  - {name: on 90 %, expect: {reaches: pass},
     set: {duty.minimum_system: *system,
           pump.curve: &weak [{flow: 0 m3/h, head: 49 m}, {flow: 90 m3/h, head: 48.1 m}, {flow: 120 m3/h, head: 47.8 m}]}}
  - {name: under it, set: {duty.minimum_system: *system, pump.curve: *weak, pump.curve.1.head: 48.09 m},
     expect: {reaches: fail}}
  - {name: no static head, set: {duty.minimum_system: {friction_head: 1 m}}, expect: {reaches: missing}}
  - {name: a transient may deliver less, case: a, expect: {reaches: not_applicable, upset-flow: pass},
     set: {duty.minimum_system: *system, pump.curve: *weak, pump.curve.1.head: 48.09 m,
           cases: &upset [{name: a, transient: true}]}}
  # 50 m × 0.8944² is the static head.
  - {name: just fast enough, case: a, expect: {upset-flow: pass, slowed-upset: not_applicable},
     set: {duty.minimum_system: *system, pump.curve: *coarse, cases: [{name: a, transient: true, speed: 89.5 %}]}}
  - {name: too slow, case: a, expect: {upset-flow: fail, delivers: not_applicable},
     set: {duty.minimum_system: *system, pump.curve: *coarse, cases: [{name: a, transient: true, speed: 89.4 %}]}}
  - {name: no static head, set: {duty.minimum_system: {friction_head: 1 m}, cases: *upset}, case: a,
     expect: {upset-flow: missing}}

  - {name: slowed, set: {cases: [{name: a, speed: 99 %}]}, case: a, expect: {slowed: missing, slowed-upset: not_applicable}}
  - {name: not slowed, set: {cases: [{name: a, speed: 100 %}]}, case: a, expect: {slowed: not_applicable}}
  - {name: against a system, set: {duty.minimum_system: *system, cases: [{name: a, speed: 99 %}]}, case: a,
     expect: {slowed: not_applicable}}
  - {name: with its own head, set: {cases: [{name: a, speed: 99 %, duty: {rated_head: 45 m}}]}, case: a,
     expect: {slowed: not_applicable}}
  - {name: slowed in a transient, set: {cases: [{name: a, speed: 99 %, transient: true}]}, case: a,
     expect: {slowed: not_applicable, slowed-upset: missing}}

  # At the curve's end, NPSHa is 9.6 − 1.5² = 7.35 m against 6.75 m, and ρgQH/η is 20.4305 kW.
  - name: the margin holds to the end
    datasheet: &pair
      tag: P-1
      fluid: {specific_gravity: 1}
      duty: {rated_flow: 100 m3/h, runout_flow: 110 %, pumps_running: 2}
      suction: {source_pressure: saturated, minimum_level: 9.6 m, friction_loss: 1 m}
      pump:
        curve:
          - {flow: 50 m3/h, head: 55 m, npshr: 2 m, efficiency: 60 %}
          - {flow: 100 m3/h, head: 48 m, npshr: 3 m, efficiency: 80 %}
          - {flow: 150 m3/h, head: 35 m, npshr: 6.75 m, efficiency: 70 %}
    case: &alone 1 of 2 running
    expect: {fewer-pumps: not_applicable, fewer-pumps-driver: not_applicable}
  - {name: a millimetre short, datasheet: *pair, set: {suction.minimum_level: 9.599 m}, case: *alone,
     expect: {fewer-pumps: missing}}
  - {name: not with all of them running, datasheet: *pair, set: {suction.minimum_level: 9.599 m},
     expect: {fewer-pumps: not_applicable}}
  - {name: no NPSHr at the end, datasheet: *pair, set: {pump.curve.2.npshr: null}, case: *alone, expect: {fewer-pumps: missing}}
  - {name: the driver holds to the end, datasheet: *pair, set: {pump.driver_power: 20.44 kW}, case: *alone,
     expect: {fewer-pumps-driver: not_applicable}}
  - {name: it does not, datasheet: *pair, set: {pump.driver_power: 20.42 kW}, case: *alone,
     expect: {fewer-pumps-driver: missing}}
  - {name: no power at the end, datasheet: *pair, set: {pump.driver_power: 30 kW, pump.curve.2.efficiency: null},
     case: *alone, expect: {fewer-pumps-driver: missing}}
  - {name: but a maximum, datasheet: *pair, case: *alone, expect: {fewer-pumps-driver: not_applicable},
     set: {pump.driver_power: 30 kW, pump.curve.2.efficiency: null, pump.maximum_power: 30 kW}}
  - {name: a limit holds the one that is left, datasheet: *pair, case: *alone,
     set: {suction.minimum_level: 9 m, pump.driver_power: 20 kW, duty.flow_limit: 110 %},
     expect: {fewer-pumps: not_applicable, fewer-pumps-driver: not_applicable}}
  - {name: fewer in a transient, datasheet: *pair, case: a, expect: {fewer-pumps: missing, fewer-pumps-driver: missing},
     set: {suction.minimum_level: 9 m, pump.driver_power: 20 kW,
           cases: [{name: a, transient: true, duty: {pumps_running: 1}}]}}

  # BEP is at 100 m³/h.
  - {name: on 30 %, set: {duty: {rated_flow: 30 m3/h}}, expect: {far-from-bep: pass}}
  - {name: under it, set: {duty: {rated_flow: 29.9 m3/h}}, expect: {far-from-bep: fail}}
  - {name: normal flow on it, set: {duty.minimum_flow: null, duty.normal_flow: 30 m3/h}, expect: {far-from-bep: pass}}
  - {name: under it, set: {duty.minimum_flow: null, duty.normal_flow: 29.9 m3/h}, expect: {far-from-bep: fail}}
  - {name: only minimum flow under it, set: {duty.minimum_flow: 10 m3/h}, expect: {far-from-bep: pass, minimum-flow: fail}}
  - {name: with a recycle, set: {duty: {rated_flow: 10 m3/h}, protection: [minimum_flow_recycle]},
     expect: {far-from-bep: not_applicable}}
  - {name: the vendor allows it, set: {duty: {rated_flow: 10 m3/h}, pump.minimum_flow: 10 m3/h},
     expect: {far-from-bep: not_applicable}}
  - {name: no BEP, set: {pump.bep: null}, expect: {far-from-bep: missing}}
  # The drive is held at its least speed, 60 %, where BEP is at 60 m³/h.
  - {name: on 30 % of the slowed BEP, expect: {minimum-flow: pass},
     set: {duty: &slow {rated_flow: 100 m3/h, rated_head: 38 m, minimum_flow: 18 m3/h, speed_range: *drive,
                        minimum_system: {static_head: 0 m, friction_head: 38 m}}, pump.curve: *coarse}}
  - {name: under it, set: {duty: *slow, duty.minimum_flow: 17.9 m3/h, pump.curve: *coarse}, expect: {minimum-flow: fail}}

  - {name: no count in a transient, case: a, expect: {pumps-running: missing},
     set: {duty.parallel: true, duty.runout_flow: null, duty.minimum_system: *system, cases: *upset}}
  - {name: thick in a transient, datasheet: *flat, case: a, expect: {viscous-efficiency: missing},
     set: {fluid.viscosity: 1 cSt, cases: [{name: a, transient: true, fluid: {viscosity: 27.99 cSt}}]}}

  # 80 % of the highest head, 52 m, is 41.6 m.
  - name: a drooping curve that stops short of shut-off
    set: &droops
      duty.runout_flow: null
      duty.minimum_system: {static_head: 41.61 m, friction_head: 5 m}
      pump.curve: [{flow: 30 m3/h, head: 50 m}, {flow: 50 m3/h, head: 52 m}, {flow: 100 m3/h, head: 48.5 m}]
    expect: {droop: missing}
  - {name: far above the static head, set: {<<: *droops, duty.minimum_system: {static_head: 41.59 m, friction_head: 5 m}}, expect: {droop: not_applicable}}
