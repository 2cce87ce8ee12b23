name: plausibility
title: Figures that cannot be believed, until they are corrected or waived
topic: duty
rules:
  specific-speed:
    title: A stage can give this head at this speed
    severity: error
    when: not transient and known(stage_specific_speed) and (proposal or has_stages)
    require: &slow stage_specific_speed >= least
    unmet: missing
    params: {least: 150 US}
    message: &stages The usual cause is that the number of stages is left out.
    query: Check the number of stages, the speed and the head.
    source: &real The band holds 97 % or more of 406 real pumps, and the rest look like typing errors.
    why: A slow pump has a low NPSHr on paper, so a wrong speed or number of stages makes it look better than it is.
    advice: Check stages, speed and head.
  stages:
    title: One stage can give this head at this speed
    severity: warning
    when: not transient and known(stage_specific_speed) and not (proposal or has_stages)
    require: *slow
    unmet: missing
    params: {least: 150 US}
    message: *stages
    source: *real
    why: Without the number of stages, the pump is taken to have one.
    advice: Give the number of stages.
  head-coefficient:
    title: The head suits the impeller's size and speed
    severity: error
    when: not transient and known(head_coefficient) and stage_specific_speed <= radial
    require: low <= head_coefficient <= high
    unmet: missing
    params: {low: 0.5, high: 1.7, radial: 3000 US}
    query: Check the impeller's diameter, the speed and the number of stages.
    source: *real
    why: An impeller's head follows from the speed of its rim.
    advice: Check the diameter, the speed and the number of stages.
  efficiency:
    title: The efficiency can be reached
    topic: driver
    severity: error
    when: not transient and known(best_efficiency)
    require: >-
      best_efficiency <= most
      and (not known(attainable_efficiency) or best_efficiency <= attainable_efficiency + allowance)
    unmet: missing
    params: {most: 95 %, allowance: 3 %}
    query: Correct the efficiency, or send a test report that shows it.
    source: &chart >-
      The Hydraulic Institute's own chart (Engineering Data Library, figure 1.D.2), read to ±0.3.
      The band holds 97 % or more of 406 real pumps.
    why: A high efficiency wins a tender, and hides an overloaded driver.
    advice: Ask for a test report.
  low-efficiency:
    title: The efficiency is not far too low
    topic: driver
    severity: warning
    when: >-
      not transient and on_efficiency_chart
      and (known(water_curve) or not known(kinematic_viscosity) or kinematic_viscosity <= thin)
    require: best_efficiency >= share * attainable_efficiency
    unmet: missing
    params: {share: 50 %, thin: 20 cSt}
    query: Check the efficiency.
    source: *chart
    why: It is likely to be a typing error, or a fraction that was meant as a percentage.
    advice: Check the efficiency.
  rated-flow:
    title: Rated flow is on the pump's curve
    topic: range
    severity: error
    when: not transient and known(rated_bep_ratio)
    require: rated_bep_ratio <= most
    unmet: missing
    params: {most: 150 %}
    query: Check the flow at BEP, and its unit.
    source: *real
    why: Few curves reach this far, and too low a BEP flow hides a high Nss.
    advice: Check the flow at BEP, and its unit.
  head-curve:
    title: The head falls with flow
    severity: error
    when: not transient and known(last_head)
    require: last_head < first_head
    unmet: missing
    query: Send the pump's real head curve.
    source: &physics Physics.
    why: No centrifugal pump gives more head at the end of its curve than at the start.
    advice: Check the order and the headings of the curve's columns.
  shut-off:
    title: The stated shut-off head fits the head at rated flow
    severity: error
    when: not transient and known(shutoff_head_stated) and known(offered_head)
    require: shutoff_head_stated >= share * offered_head
    unmet: missing
    params: {share: 80 %}
    query: Check the head at shut-off.
    source: This tool's own figure.
    why: Even a drooping curve falls little towards shut-off, and too low a figure passes a weak casing.
    advice: Check the head at shut-off, and its unit.
  npshr-curve:
    title: NPSHr rises beyond rated flow
    topic: cavitation
    severity: error
    when: not transient and known(last_npshr) and known(npshr_curve) and last_npshr_flow >= beyond * design_flow
    require: last_npshr >= npshr_curve
    unmet: missing
    params: {beyond: 115 %}
    query: Send the pump's real NPSH3 curve.
    source: Physics. What counts as well beyond rated flow is this tool's own figure.
    why: An NPSHr that falls towards runout would hide a lack of margin there.
    advice: Check the NPSH3 curve.
  npshr-gap:
    title: The NPSHr curve has enough points
    topic: cavitation
    severity: warning
    when: not transient and known(last_npshr) and known(npshr_gap)
    require: npshr_gap <= share * design_flow
    unmet: missing
    params: {share: 50 %}
    query: State NPSH3 at more flows within our operating range.
    says: Two points of the NPSHr curve are {left} apart. They should be at most {right} apart.
    source: This tool's own figure.
    why: A straight line across a wide gap says little of the NPSHr within it.
    advice: Ask for more points.
  largest-impeller:
    title: The largest impeller's BEP is at no less flow
    topic: cavitation
    severity: error
    when: not transient and known(bep_flow_largest) and known(bep_flow_quoted)
    require: bep_flow_largest >= bep_flow_quoted
    unmet: missing
    query: Check the BEP of the largest impeller.
    source: *physics
    why: Trimming an impeller moves its BEP to less flow, and too low a BEP flow hides a high Nss.
    advice: Check which impeller each BEP is for.
  build:
    title: The build suits the pump's type
    topic: cavitation
    severity: error
    when: not transient and known(pump_type)
    require: >-
      (eyes < 2 or pump_type not in ["oh1", "oh2", "oh3", "oh4", "oh5", "oh6", "vs4", "vs5"])
      and (stages < 2 or pump_type not in ["oh1", "oh2", "oh3", "oh4", "oh5", "vs4", "vs5"])
      and (stages < 3 or pump_type not in ["oh6", "bb1", "bb2"])
      and (not has_stages or stages > 1 or pump_type not in ["bb3", "bb4", "bb5"])
      and (not has_can or pump_type in ["vs6", "vs7"])
      and (not submerged or pump_type not in ["oh4", "oh5", "vs6", "vs7"])
    unmet: missing
    says: It is rare for a pump of type {pump_type} to be built like this. Check its suction, stages and can, and whether it is submerged.
    query: Confirm the type, the number of stages and of impeller eyes, and any can.
    source: The types as quoted from API 610, which was not read first-hand.
    why: A second eye lowers Nss on paper, and a can adds to NPSHa.
    advice: Correct the type or the figure, or waive this once the vendor has confirmed it.
