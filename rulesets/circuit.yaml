name: circuit
title: The whole circuit, from the source to the destination
topic: duty
rules:
  described:
    title: The head can be calculated
    severity: error
    when: not transient and has_discharge
    require: known(required_head)
    unmet: missing
    source: &own This tool's own check.
    why: The rated head and the runout both rest on the circuit.
    advice: Complete the discharge section, or remove it and state the head and the runout.
  needs-head:
    title: The circuit needs a pump
    severity: warning
    when: not transient and has_discharge and known(required_head) and not turned_down
    require: required_head > 0
    says: The circuit needs a head of {left} at rated flow, so the liquid would flow with no pump.
    source: &physics Physics.
    why: A level with the wrong sign, or gauge taken for absolute, understates the head.
    advice: Check the levels and the pressures at both ends.
  stated-head:
    title: The stated rated head covers the circuit
    severity: error
    when: not transient and has_discharge and known(rated_head_stated) and known(required_head)
    require: rated_head_stated >= share * required_head
    params: {share: 97 %}
    says: The stated rated head is {rated_head_stated}, but the circuit needs {required_head} at rated flow.
    source: This tool's own tolerance for two figures of one thing.
    why: The vendor selects the pump on the stated figure.
    advice: Correct or remove rated_head, or correct the circuit.
  operating:
    title: The pump delivers its flow against the highest system
    severity: error
    at: operating
    when: not transient and has_pump
    require: flow >= share * rated_flow
    params: {share: 90 %}
    demand: Your curve meets our highest system at {share} of rated flow or more.
    says: the pump settles below {right}, which is {share} of the rated flow.
    query: Offer a pump with more head.
    source: This tool's own figure.
    why: With no control valve and no drive, the pump runs where its curve meets the system.
    advice: Ask for a larger impeller, or enlarge the discharge pipe.
  delivers:
    title: A slowed pump still delivers
    severity: error
    when: not transient and has_pump and has_discharge and turned_down and known(rated_flow)
    require: rated_flow > 0
    says: At this speed the pump's head never reaches that of the highest system, so it delivers nothing.
    query: Offer a pump with more head.
    source: *physics
    why: A pump that delivers nothing only heats its liquid.
    advice: Run it faster, or ask for a larger impeller.
  lift:
    title: The pump can start the flow
    severity: error
    if_missing: warning
    when: >-
      not transient and has_discharge and known(lift_head)
      and (known(starting_head) or (has_head_curve and lift_head > share * highest_head))
    require: starting_head >= lift_head
    params: {share: 80 %}
    demand: The head at shut-off is at least our head to start the flow.
    says: >-
      The head at shut-off is {left}. It takes {right} to open the check valve and to fill the line over its highest
      point.
    query: Offer a pump with more head at shut-off.
    source: &shut-off Physics. The share is this tool's own, for when to ask for a shut-off head that is not given.
    why: A siphon helps only once the line is full.
    advice: Ask for more head at shut-off, or lower the line's highest point.
  start:
    title: The pump can start against the others
    severity: error
    if_missing: warning
    when: >-
      not transient and pumps_running > 1 and has_minimum_system and has_head_curve
      and ((known(starting_head) and (has_other_pumps or starting_head < highest_head))
      or (not known(starting_head) and has_discharge and opening_head > share * highest_head))
    require: starting_head >= opening_head
    params: {share: 80 %}
    demand: The head at shut-off is at least what the running pumps hold in the main.
    says: The head at shut-off is {left}, but the pumps that already run hold {right} in the main, so they hold it shut.
    query: Offer a curve that rises to a higher head at shut-off.
    source: *shut-off
    why: A pump that cannot open its check valve delivers nothing, and overheats.
    advice: Ask for a curve that rises to shut-off, and that matches the other pumps.
  main:
    title: The line shows where the pumps join
    severity: error
    when: pumps_running > 1 and has_discharge_line
    require: known(main_marked)
    unmet: missing
    message: >-
      Mark each element of the common main with shared: true. If a pipe is the pump's own, write shared: false.
    source: *physics
    why: A main that carries the flow of three pumps loses nine times the head.
    advice: Mark the shared elements.
  whole-main:
    title: The main is marked to its end
    severity: warning
    when: not transient and pumps_running > 1 and has_shared_discharge and known(main_marked)
    require: known(main_marked_to_end)
    unmet: missing
    message: 'A fitting is taken to carry one pump''s flow, unless it has shared: true.'
    source: *own
    why: An element that is left unmarked understates the head.
    advice: Mark each element after the pumps join.
  outlet:
    title: The line ends no higher than the destination
    topic: piping
    severity: error
    if_missing: warning
    when: has_discharge_rise and not closed_loop and known(destination_level)
    require: outlet_height <= destination_level + allowance
    params: {allowance: 0.5 m}
    says: The rises of the discharge line add up to {left}, but the highest surface or outlet is at {destination_level}.
    source: Physics. The allowance is this tool's own.
    why: Liquid that leaves a pipe above the surface must be lifted to the outlet.
    advice: Give the outlet's height as the level, or give every falling pipe its rise.
  exit:
    title: The line has an exit
    topic: piping
    severity: info
    when: not transient and has_discharge_line and not closed_loop
    require: has_exit
    message: No exit loss is added. If the line ends in a vessel or in the air, list one.
    source: *physics
    why: The velocity head is lost where the line ends.
    advice: List an exit as the last element.
  valve:
    title: The control valve has enough drop to control
    topic: piping
    severity: warning
    at: rated
    when: not transient and has_control_valve and not closed_loop and not has_drive and known(required_head)
    require: valve_drop >= max(least, share * circuit_friction)
    params: {least: 0.7 bar, share: 20 %}
    says: >-
      the control valve is left with {left}. It needs {right}: the greater of {least} and {share} of the other
      friction.
    source: Process design practice, as quoted by one source.
    why: A valve that takes little of the loss has little effect on the flow.
    advice: Allow more for the valve, and ask for that much more head.
  line-pressure:
    title: The liquid does not boil in the discharge line
    topic: piping
    severity: error
    if_missing: warning
    when: has_line_before_valve and not closed_loop and known(required_head)
    require: delivery_head >= least
    params: {least: -0.3 m}
    message: The liquid would boil {delivery_place}.
    says: &boils The pressure in the line, as a head, is {left} against the vapour pressure. The limit is {right}.
    source: &allowance Physics. The allowance is this tool's own.
    why: Where the column of liquid parts at a crest, the pump must lift to the crest, and the line hammers.
    advice: Lower the crest, or hold the pressure up with a valve at the end of the line.
  flashing:
    title: The liquid does not boil after the control valve
    topic: piping
    severity: warning
    when: has_control_valve and not closed_loop and known(required_head)
    require: letdown_head >= least
    params: {least: -0.3 m}
    message: The liquid would boil {letdown_place}.
    says: *boils
    source: *allowance
    why: Flashing wears the valve, and two-phase flow loses more head than is calculated here.
    advice: Put the valve near the destination, or size the valve and the line for flashing.
  loop-pressure:
    title: A closed loop stays full at its highest point
    topic: piping
    severity: error
    if_missing: warning
    when: closed_loop
    require: top_pressure >= max(atmospheric_pressure, vapor_pressure)
    says: With the pump stopped, the pressure at the highest point is {left}. It must be at least {right}.
    source: *physics
    why: Below the atmosphere's pressure a loop draws air in, and below the vapour pressure it boils.
    advice: Raise the expansion tank's pressure.
  velocity:
    title: Highest discharge velocity
    topic: piping
    severity: info
    at: duty
    when: not transient and has_discharge and known(discharge_velocity)
    require: discharge_velocity <= limit
    params: {limit: 3 m/s}
    source: General practice; no source was checked.
    why: Friction, erosion and surge all grow with the velocity.
    advice: Consider a larger pipe.
  scouring:
    title: The main is fast enough to carry solids
    topic: piping
    severity: warning
    when: not transient and has_discharge and service in ["wastewater", "slurry"] and known(required_head)
    require: least_main_velocity >= limit
    params: {limit: 0.6 m/s}
    source: Force-main practice, as quoted by one source.
    why: In slow flow, solids settle and block the main.
    advice: Use a smaller main, or flush it with more pumps running.
  design-pressure:
    title: The line holds the highest pressure
    topic: pressure
    severity: error
    if_missing: warning
    when: has_line_design_pressure
    require: line_design_pressure >= highest_line_pressure
    demand: With the highest suction pressure, your head at shut-off stays within the line's design pressure.
    query: Offer a pump with less head at shut-off.
    source: *physics
    why: With a valve shut, the line up to it is under the pump's highest head and whatever is at its suction.
    advice: Raise the design pressure, fit a relief valve, or choose a pump with a flatter curve.
  shut-off:
    title: The head at shut-off is within what the enquiry allowed for
    topic: pressure
    severity: info
    when: not transient and proposal and has_discharge and known(churn_head) and known(rated_head) and not turned_down
    require: churn_head <= share * rated_head
    params: {share: 120 %}
    message: Check the design pressure of the line against it.
    source: Process design practice, as quoted by two sources.
    why: Before a pump is chosen, the line's design pressure is calculated with this share.
    advice: Give the line's design pressure, so that it is checked with this pump.
  limit-npsh:
    title: NPSHa covers NPSHr if the flow limit fails
    topic: cavitation
    severity: warning
    when: not transient and has_flow_limit and known(unlimited_margin)
    require: unlimited_margin >= 0
    says: If the flow limit fails, the pump runs out until the NPSH margin is {left}, and cavitates.
    source: *physics
    why: A valve can fail open, and a controller can be left in manual.
    advice: Fit a valve stop or an orifice, or trip the pump on high flow.
  limit-driver:
    title: The driver carries the power if the flow limit fails
    topic: driver
    severity: warning
    when: not transient and has_flow_limit and known(driver_power) and known(unlimited_power)
    require: driver_power >= unlimited_power
    says: If the flow limit fails, the pump runs out until it takes {right}, and the driver is rated at {left}.
    query: Offer a driver that carries the power to the end of the curve.
    source: *physics
    why: A valve can fail open, and a controller can be left in manual.
    advice: Take a larger driver, or fit a valve stop or an orifice.
  crest:
    title: The rated head carries the flow over the line's highest point
    severity: error
    when: not transient and has_control_valve and not closed_loop and known(crest_head) and known(rated_head)
    require: rated_head >= crest_head
    says: The rated head is {left}. To pass the line's highest point takes {right}, even with a vacuum there.
    source: *physics
    why: Past a crest where the liquid boils, the fall gives no head back.
    advice: Lower the crest, move the control valve beyond it, or state a higher rated head.
  friction:
    title: The stated discharge friction agrees with the line
    severity: warning
    when: known(discharge_friction_stated) and known(discharge_friction_line)
    require: abs(discharge_friction_stated - discharge_friction_line) <= share * discharge_friction_line
    params: {share: 20 %}
    says: >-
      friction_loss is {discharge_friction_stated}, and the elements add up to {discharge_friction_line}. They are two
      figures for the whole line, and are not added.
    source: This tool's own tolerance for two figures of one thing.
    why: If the stated loss is meant for the pipe alone, the head is too low by the equipment's loss.
    advice: List the pipe's loss as an element, and remove friction_loss.
  loop-closes:
    title: A closed loop comes back to its own height
    severity: warning
    when: not transient and closed_loop and known(loop_rise)
    require: abs(loop_rise) <= allowance
    params: {allowance: 0.5 m}
    says: The rises of the loop add up to {loop_rise}. If it ends at an open surface, it has a static head.
    source: *allowance
    why: A cooling tower's circuit is open, and the pump must lift the water to its nozzles.
    advice: Give the return pipe its fall, or give the destination in place of closed_loop.
  set-point:
    title: A drive keeps the controlled differential
    severity: warning
    when: not transient and has_set_point
    require: has_drive
    says: controlled_differential is taken as static head, but the duty has no speed_range for a drive to keep it.
    source: *physics
    why: With no drive the differential falls as valves open, and the pump runs out further.
    advice: Give speed_range, or list the loss as equipment.
  high-level:
    title: The highest level is known
    topic: cavitation
    severity: warning
    when: not transient and has_maximum_level
    require: known(maximum_level)
    unmet: missing
    message: Runout is judged at the minimum level only.
    source: *physics
    why: With a full vessel the pump runs out further, and takes more power.
    advice: Give maximum_level, or remove it if the level does not vary.
  others:
    title: No other pump is held shut
    severity: warning
    when: not transient and known(least_other_flow)
    require: least_other_flow > 0
    says: With all the pumps running, this one of the others cannot open its check valve, and delivers nothing.
    source: *physics
    why: A pump that is held shut overheats.
    advice: Match the curves, or do not run that pump with this one.
  vessel:
    title: The source is within the vessel's design pressure
    topic: pressure
    severity: error
    when: known(vessel_design_pressure) and known(source_pressure) and known(atmospheric_pressure)
    require: source_pressure <= atmospheric_pressure + vessel_design_pressure
    says: The source pressure is {left}, and the vessel's design pressure only {right}.
    source: *physics
    why: The casing is judged on the design pressure.
    advice: Check both figures, and gauge against absolute.
