name: operating-range
title: Where the duty lies on the pump's curve
rules:
  curve:
    title: The pump has a curve
    severity: warning
    when: not transient
    require: has_head_curve and has_npshr_curve
    message: Ask the vendor for head and NPSH3 against flow.
    source: Consulting practice.
    why: One point says nothing about runout or turndown, where pumps cavitate.
    advice: Ask the vendor for head and NPSH3 against flow.
  duty-met:
    title: The curve meets the rated head
    severity: error
    at: rated
    when: not transient and has_rated_head
    require: head >= share * rated_head
    params: {share: 97 %}
    source: Consulting practice.
    why: A pump that is short of head does not deliver the rated flow.
    advice: Ask for a larger impeller, and check its NPSHr again.
  near-bep:
    title: Rated flow near the best efficiency point
    severity: warning
    at: rated
    when: not transient
    require: low <= bep_ratio <= high
    params: {low: 80 %, high: 110 %}
    source: As quoted from API 610, which was not read first-hand.
    why: Away from BEP, vibration and the load on bearings and seals grow.
    advice: Choose another size or speed.
  maximum-flow:
    title: Runout not far beyond the best efficiency point
    severity: warning
    at: runout
    when: not transient
    require: bep_ratio <= high
    params: {high: 120 %}
    source: Consulting practice.
    why: Far beyond BEP, NPSHr, power and vibration all climb steeply.
    advice: Limit the flow, or choose a larger pump.
  minimum-flow:
    title: Minimum flow above the pump's own
    severity: warning
    when: >-
      not transient and has_minimum_flow
      and not (known(protection) and "minimum_flow_recycle" in protection)
    require: >-
      (known(pump_minimum_flow) or minimum_flow >= share * bep_flow)
      and (not known(pump_minimum_flow) or minimum_flow >= pump_minimum_flow)
    params: {share: 30 %}
    source: Consulting practice.
    why: At low flow the liquid recirculates and heats up in the pump.
    advice: Fit a minimum-flow recycle line, and list it under protection.
  low-flow-npshr:
    title: NPSHr is known at minimum and normal flow
    severity: warning
    when: not transient and (has_minimum_flow or has_normal_flow)
    require: known(npshr_low_flow)
    unmet: missing
    source: Consulting practice.
    why: NPSHr can rise again at low flow.
    advice: Ask the vendor to extend the NPSH3 curve down to minimum flow.
