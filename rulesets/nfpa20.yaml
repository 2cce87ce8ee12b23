name: nfpa20
title: The default rules, for a fire pump as quoted from NFPA 20
topic: duty
choose: For fire pumps. The range is judged to 150 % of rated flow, and the rules on BEP and velocity are off.
extends: [default]
overload: 150 %
settings:
  nss/general: {severity: warning}
  nss/boiler-feedwater: {severity: warning}
  consistency/ruleset: {severity: off}
  operating-range/near-bep: {severity: off}
  operating-range/maximum-flow: {severity: off}
  suction-velocity: {severity: off}
  design-margin/runout: {if_missing: info}
rules:
  overload-head:
    title: Head at 150 % of rated flow
    severity: error
    at: overload
    when: >-
      not transient and (has_rated_head or not turned_down)
      and (not known(rated_head) or head_curved < share * rated_head or head_given_here)
    require: head >= share * rated_head
    params: {share: 65 %}
    demand: The head at 150 % of rated flow is at least {share} of the rated head.
    query: Offer a pump with a flatter curve.
    source: &quoted As quoted from NFPA 20 by two sources. It was not read first-hand.
    why: A fire may open more sprinklers and hoses than the design assumes.
    advice: Choose a pump with a flatter curve, or a larger one.
  overload-npsh:
    title: NPSH at 150 % of rated flow
    topic: cavitation
    severity: error
    at: overload
    when: not transient
    require: npsha >= npshr
    source: *quoted
    why: The pump is tested at this flow, and must deliver it.
    advice: Raise the level, cut the suction losses, or choose a pump with a lower NPSHr.
  overload-driver:
    title: Driver at 150 % of rated flow
    topic: driver
    severity: error
    at: overload
    when: not transient
    require: driver_power >= power
    demand: The driver carries the power at 150 % of rated flow.
    query: Offer a larger driver.
    source: *quoted
    why: The driver must not stall or trip during a fire.
    advice: Take a larger driver.
  overload-flow:
    title: The vendor allows 150 % of rated flow
    topic: range
    severity: error
    at: overload
    when: not transient and known(pump_maximum_flow) and known(flow)
    require: flow <= pump_maximum_flow
    query: Offer a pump that may run at this flow.
    says: the pump runs above its maximum flow, which is {right}.
    source: The vendor's own limit, at the flow that is quoted from NFPA 20.
    why: The pump is tested at this flow, and must deliver it.
    advice: Choose a larger pump.
  overload-velocity:
    title: Suction velocity at 150 % of rated flow
    topic: piping
    severity: error
    at: overload
    when: not transient and not submerged
    require: velocity <= limit
    params: {limit: 4.57 m/s}
    source: *quoted
    why: A fast suction line loses head, and feeds the impeller unevenly.
    advice: Use a larger suction pipe.
  shut-off:
    title: Head at shut-off
    topic: pressure
    severity: error
    when: not transient and (has_rated_head or not turned_down)
    require: churn_head <= share * rated_head
    params: {share: 140 %}
    demand: The head at shut-off is at most {share} of the rated head.
    query: Offer a pump with a flatter curve.
    source: *quoted
    why: With no flow, the whole fire main is under this pressure.
    advice: Choose a pump with a flatter curve.
  rated-head:
    title: The pump gives all of its rated head
    severity: error
    at: rated
    when: not transient and has_rated_head
    require: head >= rated_head
    demand: The head at rated flow is at least the rated head.
    query: Offer a larger impeller.
    source: General knowledge of NFPA 20; no source was checked.
    why: The sprinklers are designed on the rated head, with no tolerance.
    advice: Ask for a larger impeller.
  peak-power:
    title: The driver carries the peak power
    topic: driver
    severity: error
    if_missing: warning
    when: not transient and known(driver_power)
    require: service_factor * driver_power >= peak_power
    demand: The driver's rating × its service factor covers the most power at any flow.
    query: Offer a larger driver, or state the most power that the pump takes.
    source: &one As quoted from NFPA 20 by one source. It was not read first-hand.
    why: A broken main lets the pump run to the end of its curve, and the driver must not stall.
    advice: Take a larger driver.
  flooded:
    title: A fire pump has no suction lift
    topic: cavitation
    severity: error
    when: >-
      not transient and has_pump and not submerged
      and (known(standing_pressure) or (known(minimum_level) and minimum_level < 0)
      or (known(running_pressure) and running_pressure < 0))
      and (standing_pressure >= 0 or pump_type not in ["vs1", "vs2", "vs3", "vs4", "vs5"])
    require: standing_pressure >= 0
    says: With the pump stopped, its suction is at {left} gauge. Only a vertical pump in its pit may lift its water.
    query: Offer a vertical pump that stands in the water.
    source: *one
    why: A pump above its water may have lost its prime when it is called.
    advice: Lower the pump, or use a vertical turbine pump.
  peak-open:
    title: A peak power that may overload the driver is known
    topic: driver
    severity: error
    when: >-
      not transient and known(driver_power) and known(highest_curve_power) and not known(peak_power)
      and share * highest_curve_power > service_factor * driver_power
    require: known(peak_power)
    unmet: missing
    params: {share: 125 %}
    message: The curve already reaches {highest_curve_power}, and the driver is rated at {driver_power}.
    source: This tool's own figure for how much more a pump may take beyond its curve.
    why: Otherwise an offer whose curve stops early would do better than one that shows the overload.
    advice: Ask the vendor for the most power at any flow.
