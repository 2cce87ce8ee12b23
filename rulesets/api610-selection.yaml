name: api610-selection
title: Selection checks as quoted from API 610; not part of default
topic: range
rules:
  preferred-region:
    title: Normal flow in the preferred operating region
    severity: warning
    at: normal
    when: not transient and has_normal_flow
    require: low <= bep_ratio <= high
    params: {low: 70 %, high: 120 %}
    demand: Normal flow is {low} to {high} of the flow at BEP.
    says: the pump runs at {left} of its best efficiency flow. It should run at {low} to {high}.
    source: &quoted As quoted from API 610, which was not read first-hand.
    why: The pump runs most of the time at normal flow, and vibrates more outside this region.
    advice: Choose another size or speed.
    query: Offer a size or a speed that puts the best efficiency point nearer to normal flow.
  head-rise:
    title: Head rise to shut-off for parallel operation
    severity: error
    at: rated
    when: not transient and parallel
    require: shutoff_head >= ratio * head
    params: {ratio: 110 %}
    demand: The head at shut-off is at least {ratio} of that at rated flow.
    source: *quoted
    why: On a flat curve, one pump can push the other back to shut-off.
    advice: Ask for a steeper curve.
    query: Offer a steeper curve.
  driver:
    title: Driver rating
    topic: driver
    severity: error
    at: rated
    when: not transient
    require: >-
      (power >= small or driver_power >= small_ratio * power)
      and (power < small or power > medium or driver_power >= medium_ratio * power)
      and (power <= medium or driver_power >= large_ratio * power)
    params: {small: 22 kW, medium: 55 kW, small_ratio: 125 %, medium_ratio: 115 %, large_ratio: 110 %}
    demand: >-
      The driver is {small_ratio} of the power at rated flow under {small}, {medium_ratio} up to {medium},
      and {large_ratio} above.
    says: >-
      the driver is rated at {left}, and the shaft power is {power}. With its margin, the driver must be {right}.
    source: *quoted
    why: Test tolerance, wear and a denser liquid all raise the power.
    advice: Take the next size of driver.
    query: Offer a larger driver.
