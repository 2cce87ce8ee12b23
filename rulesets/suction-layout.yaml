name: suction-layout
title: The arrangement of the suction line
topic: piping
rules:
  lift:
    title: Suction lift
    severity: warning
    when: not transient and known(minimum_level)
    require: suction_lift <= limit
    params: {limit: 7 m}
    source: &practice Common suction-piping practice.
    why: At a high lift, dissolved air comes out and a small leak breaks the prime.
    advice: Lower the pump, or use a submerged one.
  friction:
    title: Suction friction
    severity: warning
    at: rated
    when: not transient and known(friction_loss)
    require: friction_loss <= limit
    params: {limit: 5 m}
    source: *practice
    why: With this much friction, a small error in it or in the flow can use up the margin.
    advice: Use a larger or shorter line.
  pipe-size:
    title: Pipe no smaller than the suction nozzle
    severity: warning
    when: not transient and not submerged and known(suction_nozzle)
    require: pipe_size >= suction_nozzle
    source: *practice
    why: A jet from a smaller pipe reaches the impeller fast and uneven.
    advice: Use a pipe one or two sizes above the nozzle.
  larger-than-discharge:
    title: Pipe larger than the discharge nozzle
    severity: info
    when: not transient and not submerged and known(discharge_nozzle)
    require: pipe_size > discharge_nozzle
    source: *practice
    why: A suction line no larger than the discharge nozzle was probably not sized for NPSH.
    advice: Check the size of the line.
  throttling:
    title: No throttling valve in the suction line
    severity: warning
    when: not transient and has_line
    require: not has_throttling_valve
    source: *practice
    why: Such a valve loses much head even when open, and may be throttled by an operator.
    advice: Use a full-bore valve, and control the flow on the discharge side.
  elbows:
    title: Long-radius elbows
    severity: info
    when: not transient and has_line
    require: not has_short_elbow
    message: Use a long-radius one.
    source: *practice
    why: A short elbow loses more head and leaves more swirl.
    advice: Use long-radius elbows.
  reducer:
    title: Eccentric reducers, flat on top
    severity: warning
    when: not transient and has_horizontal_reducer
    require: not has_concentric_reducer and (not has_flat_bottom_reducer or service == "slurry")
    message: It should be eccentric, flat on top.
    source: *practice
    why: Any other shape traps gas in a horizontal line. In slurry, a flat bottom keeps solids moving.
    advice: Fit an eccentric reducer with its flat side on top.
  high-point:
    title: No high point in the line
    severity: warning
    when: not transient and has_rise
    require: not has_high_point
    source: *practice
    why: Gas collects at a high point, narrows the line, and reaches the pump in slugs.
    advice: Slope the line one way only, or vent the high point.
  submergence:
    title: Submergence against vortices
    severity: warning
    at: range
    when: not transient and has_intake
    require: submergence >= submergence_needed
    source: The formula is as quoted from ANSI/HI 9.8, which was not read first-hand.
    why: Over a shallow intake a vortex draws gas into the pump.
    advice: Raise the minimum level, widen the intake, or fit a vortex breaker.
  intake-covered:
    title: The intake is under the liquid
    topic: cavitation
    severity: error
    if_missing: warning
    when: has_intake
    require: submergence > 0
    message: The intake draws air.
    source: &physics Physics.
    why: A pump loses its prime as soon as its intake is uncovered.
    advice: Lower the intake, or raise the minimum level.
  pump-covered:
    title: A submerged pump is under the liquid
    topic: cavitation
    severity: error
    when: submerged and known(minimum_level)
    require: minimum_level >= 0
    message: The impeller would be above the liquid.
    source: *physics
    why: A submerged pump cannot prime itself.
    advice: Set the pump lower, or raise the minimum level.
  line-pressure:
    title: The liquid does not boil in the line
    topic: cavitation
    severity: error
    if_missing: warning
    at: highest
    when: >-
      not submerged and known(npsha_flange_rated)
      and (not known(npsha_flange) or npsha_flange >= 0)
    require: line_head >= least
    params: {least: -0.3 m}
    message: The liquid would boil {line_head_place}.
    says: the pressure in the line, as a head, is {left} against the vapour pressure. The limit is {right}.
    source: Physics. The allowance is this tool's own.
    why: NPSHa at the pump does not show the pressure at a crest or a narrow pipe on the way to it.
    advice: Lower the line's highest point, enlarge the pipe, or raise the level.
  bore:
    title: Plastic and copper pipe has its own bore
    severity: warning
    when: not transient and has_line
    require: known(bores_known)
    unmet: missing
    message: >-
      Give inside_diameter. For plastic, you can instead give the outside diameter as size, and an SDR as schedule.
    source: This tool's own check.
    why: Plastic pipe of one size can have three times the friction of steel pipe.
    advice: Give inside_diameter, or an SDR.
  can-depth:
    title: The can fits the site
    topic: specification
    severity: error
    when: not transient and has_can and (proposal or known(maximum_can_depth))
    require: can_depth <= maximum_can_depth
    source: The purchaser's own limit.
    why: A vendor can meet any margin on paper by making the can deeper.
    advice: State suction.maximum_can_depth, and ask for a pump that fits it.
    query: Offer a pump that needs a shorter can.
  vortex:
    title: The intake has at least half the submergence that it needs
    topic: cavitation
    severity: error
    if_missing: info
    at: range
    when: has_intake and known(submergence) and submergence > 0
    require: submergence >= share * submergence_needed
    params: {share: 50 %}
    message: The intake would draw air.
    source: This tool's own share of the figure that is quoted from ANSI/HI 9.8.
    why: So close to the surface, a vortex reaches the intake.
    advice: Raise the minimum level, or lower or widen the intake.
