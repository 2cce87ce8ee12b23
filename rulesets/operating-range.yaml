name: operating-range
title: Where the duty lies on the pump's curve
topic: duty
rules:
  curve:
    title: The pump has a curve
    topic: cavitation
    severity: warning
    when: not transient
    require: has_head_curve and has_npshr_curve
    message: Ask the vendor for head and NPSH3 against flow.
    source: Consulting practice.
    why: One point says nothing about runout or low flow, where pumps cavitate.
    advice: Ask the vendor for head and NPSH3 against flow.
  duty-met:
    title: The curve meets the rated head
    severity: error
    at: rated
    when: >-
      not transient and has_rated_head
      and (not known(rated_head) or head_curved < share * rated_head or head_given_here)
    require: head >= share * rated_head
    params: {share: 97 %}
    demand: The head at rated flow is at least {share} of the rated head.
    source: Consulting practice.
    why: A pump that is short of head does not deliver the rated flow.
    advice: Ask for a larger impeller, and check its NPSHr again.
    query: Offer a larger impeller or pump that meets the head.
  duty-checked:
    title: There is a head to check the curve against
    severity: warning
    when: >-
      not transient and (has_head_curve or known(head_stated))
      and not (has_rated_head or has_minimum_system or turned_down)
    require: known(rated_head)
    unmet: missing
    message: The duty was not checked.
    source: This tool's own check.
    why: Without a rated head or a system, nothing shows that the pump delivers this flow.
    advice: Give the rated head.
  speed-range:
    title: The duty is within the drive's range
    severity: error
    at: rated
    when: >-
      not transient and variable_speed and known(rated_head) and (head_curved < rated_head or head_given_here)
    require: speed_needed <= maximum_speed
    source: &physics Physics.
    why: The drive cannot correct a pump that is too small.
    advice: Ask for a larger impeller, or a higher maximum speed.
    query: Offer a larger impeller, or a higher maximum speed.
  delivers:
    title: The pump can lift the liquid
    severity: error
    when: not transient and has_minimum_system and not has_discharge and has_head_curve
    require: highest_head > static_head
    message: The pump cannot deliver any flow.
    source: *physics
    why: A pump whose head never reaches the static head only heats its liquid.
    advice: Run it faster, or ask for a larger impeller.
    query: Offer a pump with more head.
  shut-off:
    title: The pump can start against the static head
    severity: error
    if_missing: warning
    when: >-
      not transient and has_minimum_system and not has_discharge and (has_head_curve or known(starting_head))
      and (not has_head_curve or highest_head > static_head)
      and (known(starting_head) or static_head > share * highest_head)
    require: starting_head >= static_head
    params: {share: 80 %}
    demand: The head at shut-off is at least our static head.
    source: Physics. The share is this tool's own, for when to ask for a shut-off head that is not given.
    why: A drooping curve can meet the duty, and still be unable to open the check valve.
    advice: Ask for a curve that rises to shut-off.
    query: Offer a pump with more head at shut-off.
  system-met:
    title: The curve meets the minimum system
    severity: error
    at: duty
    when: >-
      not transient and has_minimum_system and (known(head) or (has_head_curve and flow >= rated_flow))
      and (not known(least_system_head) or head_curved < share * least_system_head or head_given_here)
    require: head >= share * least_system_head
    params: {share: 97 %}
    demand: The head is at least {share} of what our least system asks, up to rated flow.
    says: the pump gives {left}, but the system needs {least_system_head} even at its least resistance.
    source: Physics, with the tolerance of duty-met.
    why: The system never needs less head, so the pump cannot reach this flow.
    advice: Ask for a larger pump, or correct the flow.
    query: Offer a pump with more head at this flow.
  overspeed:
    title: Runout above the quoted speed is based on the system
    topic: cavitation
    severity: warning
    when: not transient and runout_scaled_up
    require: known(static_head)
    unmet: missing
    message: Runout was scaled with the speed, but against a static head the flow grows faster.
    source: *physics
    why: A tenth more speed can give a quarter more flow, and far more NPSHr.
    advice: Give minimum_system, or this case's own runout flow.
  case-speed:
    title: A case's speed is within the drive's range
    severity: warning
    when: not transient and not variable_speed and known(maximum_speed) and known(speed_ratio)
    require: speed_ratio <= maximum_speed
    source: *physics
    why: A duty that is met only at this speed is not met.
    advice: Correct the speed or the range. If the case is a runaway, mark it as transient.
  drive-runout:
    title: The stated runout allows for the maximum speed
    topic: cavitation
    severity: warning
    when: >-
      not transient and variable_speed and has_stated_runout and not (has_minimum_system or has_flow_limit)
      and known(speed_ratio)
    require: runout_flow >= rated_flow * maximum_speed / speed_ratio
    query: Quote the curve at a speed nearer to that of our duty.
    says: >-
      The stated runout flow is {left}. At the maximum speed the flow is at least {right}, unless a controller limits
      it.
    source: *physics
    why: With the valve where it is at rated flow, the flow grows at least as fast as the speed.
    advice: Give the system or flow_limit, raise runout_flow, or lower the maximum speed.
  pumps-running:
    title: The number of parallel pumps is given
    topic: cavitation
    severity: error
    when: >-
      (has_shared_line or has_shared_discharge
      or (parallel and (has_discharge or runout_from_system) and shared_friction > 0))
    require: known(pumps_stated)
    unmet: missing
    message: >-
      What the pumps share, in the system or in a line, depends on how many run. If the file is already for one
      pump alone, write pumps_running: 1.
    source: *physics
    why: The pump that is left sees only a part of the friction, and may run out into cavitation.
    advice: Give pumps_running.
  viscous-head:
    title: The curve allows for the head that viscosity takes
    severity: error
    when: not transient and (viscous_head_loss > share or viscous_shortfall)
    require: known(water_curve)
    unmet: missing
    params: {share: 3 %}
    message: The change that viscosity makes in the head at rated flow is {viscous_head_loss}.
    source: &hi >-
      The correction is as quoted from ANSI/HI 9.6.7, which was not read first-hand. The share is this tool's own.
    why: On a viscous liquid the pump gives less head than its water curve shows.
    advice: Give curve_basis.
  viscous-efficiency:
    title: The curve allows for the efficiency that viscosity takes
    topic: driver
    severity: warning
    when: viscous_efficiency_loss > share
    require: known(water_curve)
    unmet: missing
    params: {share: 10 %}
    message: Viscosity may take {viscous_efficiency_loss} of the efficiency.
    source: *hi
    why: On a viscous liquid the pump takes more power than its water curve shows.
    advice: Give curve_basis.
  near-bep:
    title: Rated flow near the best efficiency point
    topic: range
    severity: warning
    at: rated
    when: not transient
    require: low <= bep_ratio <= high
    params: {low: 80 %, high: 110 %}
    demand: Rated flow is {low} to {high} of the flow at BEP.
    says: the pump runs at {left} of its best efficiency flow. It should run at {low} to {high}.
    source: As quoted from API 610, which was not read first-hand.
    why: Away from BEP, vibration and the load on bearings and seals grow.
    advice: Choose another size or speed.
    query: Offer a size or a speed that puts the best efficiency point nearer to rated flow.
  maximum-flow:
    title: Runout not far beyond the best efficiency point
    topic: range
    severity: warning
    at: runout
    when: not transient
    require: bep_ratio <= high
    params: {high: 120 %}
    demand: Runout is at most {high} of the flow at BEP.
    says: the pump runs at {left} of its best efficiency flow. The limit is {high}.
    source: Consulting practice.
    why: Far beyond BEP, NPSHr, power and vibration all climb steeply.
    advice: Limit the flow, or choose a larger pump.
    query: Confirm that the pump can run at this flow, or offer a larger one.
  minimum-flow:
    title: Minimum flow above the pump's own
    topic: range
    severity: warning
    at: minimum
    when: >-
      not transient and has_minimum_flow
      and not (known(protection) and "minimum_flow_recycle" in protection)
    require: >-
      (known(pump_minimum_flow) or minimum_flow >= share * bep_flow)
      and (not known(pump_minimum_flow) or minimum_flow >= pump_minimum_flow)
    params: {share: 30 %}
    demand: Our minimum flow is no less than the pump's own, or else than {share} of the flow at BEP.
    source: Consulting practice.
    why: At low flow the liquid recirculates and heats up in the pump.
    advice: Fit a minimum-flow recycle line, and list it under protection.
  minimum-flow-stated:
    title: A proposal states its minimum flow
    topic: range
    severity: warning
    when: not transient and proposal and has_minimum_flow
    require: known(pump_minimum_flow)
    unmet: missing
    source: This tool's own check.
    why: Otherwise an offer that hides a high minimum flow would rank above one that states it.
    advice: Ask the vendor for the minimum continuous stable flow.
  low-flow-npshr:
    title: NPSHr is known at minimum and normal flow
    topic: cavitation
    severity: warning
    when: not transient and (has_minimum_flow or has_normal_flow)
    require: known(npshr_low_flow)
    unmet: missing
    source: Consulting practice.
    why: NPSHr can rise again at low flow.
    advice: Ask the vendor to extend the NPSH3 curve down to minimum flow.
  reaches:
    title: The pump delivers nearly its rated flow
    severity: error
    at: rated
    when: >-
      not transient and has_minimum_system
      and (has_head_curve or (known(head) and known(least_system_head) and head < least_system_head))
      and (not has_discharge or (has_control_valve and known(head) and known(system_head) and head < system_head))
    require: reach_flow >= share * rated_flow
    params: {share: 90 %}
    demand: Your curve meets our system at {share} of rated flow or more.
    says: the pump reaches only {left} against the system. It must reach {right}, which is {share} of rated flow.
    query: Offer a pump with more head.
    source: This tool's own figure.
    why: On a flat curve, a little less head is a lot less flow.
    advice: Ask for a larger impeller.
  upset-flow:
    title: The pump delivers something in a transient
    severity: warning
    if_missing: info
    when: transient and has_minimum_system and has_head_curve
    require: rated_flow > 0 and reach_flow > 0
    says: In this case the pump's head does not reach the system's, so it delivers nothing.
    source: *physics
    why: A pump that delivers nothing only heats its liquid.
    advice: Make sure that it is short, or that a recycle opens.
  slowed:
    title: A slowed case is judged against the system
    severity: error
    when: not transient and has_pump and slowed and not has_minimum_system
    require: known(static_head)
    unmet: missing
    message: &slowed Against a static head the flow falls faster than the speed, and may stop. Give minimum_system or discharge.
    source: *physics
    why: A tenth less speed takes a fifth of the head.
    advice: Give the system, or this case's own rated head.
  slowed-upset:
    title: A slowed transient is judged against the system
    severity: warning
    when: transient and has_pump and slowed and not has_minimum_system
    require: known(static_head)
    unmet: missing
    message: *slowed
    source: *physics
    why: A tenth less speed takes a fifth of the head.
    advice: Give the system, or this case's own rated head.
  fewer-pumps:
    title: The runout with fewer pumps is known
    topic: cavitation
    severity: error
    when: fewer_pumps and not (known(end_margin) and end_margin >= least)
    require: known(static_head)
    unmet: missing
    params: {least: 0.6 m}
    message: >-
      The pump that is left runs out beyond the stated runout, and the NPSH margin may not hold to the end of its
      curve. Give minimum_system, discharge or flow_limit.
    source: Physics, with the least margin of hi-margin.
    why: The pump that is left sees only a part of the friction.
    advice: Give the system, or the limit that holds the flow.
  fewer-pumps-driver:
    title: The power with fewer pumps is known
    topic: driver
    severity: error
    when: >-
      fewer_pumps and known(driver_power) and not (known(end_power) and driver_power >= end_power)
      and not (known(peak_power) and driver_power >= peak_power)
    require: known(static_head)
    unmet: missing
    message: >-
      The pump that is left runs out beyond the stated runout, and the driver may not hold to the end of its curve.
      Give minimum_system, discharge or flow_limit.
    source: *physics
    why: The pump that is left sees only a part of the friction.
    advice: Give the system, or the limit that holds the flow.
  far-from-bep:
    title: Rated and normal flow are not far below the best efficiency point
    topic: range
    severity: error
    if_missing: info
    at: duty
    when: >-
      not transient and not at_minimum_flow and not known(pump_minimum_flow)
      and not (known(protection) and "minimum_flow_recycle" in protection)
    require: bep_ratio >= least
    params: {least: 30 %}
    demand: Rated and normal flow are at least {least} of the flow at BEP, or above your minimum flow.
    says: the pump runs at {left} of its best efficiency flow. Below {right} it needs a recycle.
    query: Offer a smaller pump, or state a minimum flow that allows this.
    source: Consulting practice.
    why: So far below BEP the liquid recirculates, and the pump shakes and heats up for as long as it runs.
    advice: Choose a smaller pump, or fit a recycle line and list it under protection.
  droop:
    title: A drooping curve has its head at shut-off
    severity: error
    when: >-
      not transient and has_minimum_system and curve_droops and known(highest_head) and not known(starting_head)
      and (pumps_running > 1 or (known(static_head) and static_head > share * highest_head))
    require: known(starting_head)
    unmet: missing
    params: {share: 80 %}
    message: The head falls towards low flow, so the pump may not open its check valve.
    source: This tool's own check.
    why: Otherwise an offer that leaves out its lowest heads would do better than one that shows them.
    advice: Ask the vendor for the head at shut-off.
