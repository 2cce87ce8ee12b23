name: pump-ratings
title: The driver, the casing and the pump's own range of flow
topic: range
rules:
  driver:
    title: The driver carries the power up to runout
    topic: driver
    severity: error
    if_missing: warning
    at: range
    when: not transient and known(driver_power) and (known(power) or flow >= rated_flow)
    require: driver_power >= power
    query: Offer a larger driver.
    source: &physics Physics.
    why: An overloaded motor trips, often just when the most flow is wanted.
    advice: Take a larger driver, or limit the flow.
  minimum-flow:
    title: Rated and normal flow are above the pump's minimum
    severity: error
    at: duty
    when: >-
      not transient and known(pump_minimum_flow) and not at_minimum_flow
      and not (known(protection) and "minimum_flow_recycle" in protection)
    require: flow >= pump_minimum_flow
    query: Offer a pump that may run at this flow.
    says: the pump runs below its minimum flow, which is {right}.
    source: &vendor The vendor's own limit.
    why: The pump would always recirculate and heat its liquid.
    advice: Choose a smaller pump, or fit a recycle line and list it under protection.
  maximum-flow:
    title: Rated and normal flow are below the pump's maximum
    severity: error
    at: duty
    when: not transient and known(pump_maximum_flow)
    require: flow <= pump_maximum_flow
    query: Offer a pump that may run at this flow.
    says: the pump runs above its maximum flow, which is {right}.
    source: *vendor
    why: The vendor does not allow the pump to run there.
    advice: Choose a larger pump.
  runout:
    title: Runout is below the pump's maximum flow
    severity: warning
    at: runout
    when: not transient and known(pump_maximum_flow) and rated_flow <= pump_maximum_flow
    require: flow <= pump_maximum_flow
    query: Confirm that the pump may run there at times, or offer a larger one.
    says: the pump runs above its maximum flow, which is {right}.
    source: *vendor
    why: Beyond its range the pump vibrates, and its NPSHr is not guaranteed.
    advice: Limit the flow, or choose a larger pump.
  mawp:
    title: The casing holds the highest discharge pressure
    topic: pressure
    severity: error
    when: >-
      has_maximum_pressure or (known(mawp) and (known(highest_discharge_pressure)
      or (known(highest_differential) and mawp < highest_differential)
      or (known(discharge_pressure_floor) and mawp < discharge_pressure_floor)
      or (known(source_pressure) and known(atmospheric_pressure) and mawp + atmospheric_pressure < source_pressure)))
    require: mawp >= highest_discharge_pressure
    query: Offer a casing that is rated for it.
    source: *physics
    why: With the discharge shut, the pump adds its highest head to whatever is at its suction.
    advice: Ask for a casing with a higher rating.
  flange:
    title: The flanges hold the highest discharge pressure
    topic: pressure
    severity: error
    when: >-
      known(flange_class) and (has_maximum_pressure or (known(flange_rating) and (known(highest_discharge_pressure)
      or (known(discharge_pressure_floor) and flange_rating < discharge_pressure_floor))))
    require: flange_rating >= highest_discharge_pressure
    query: Offer a higher class of flange.
    source: The ratings are as quoted from ASME B16.5 for groups 1.1 and 2.2, in several agreeing tables.
    why: A hotter flange holds less pressure.
    advice: Take the next class of flange.
  oversize:
    title: The head is not far above the rated head
    topic: duty
    severity: warning
    at: rated
    when: not transient and not variable_speed and known(head) and known(rated_head)
    require: head <= share * rated_head
    params: {share: 120 %}
    demand: The head at rated flow is at most {share} of the rated head.
    query: Offer a smaller impeller, or a smaller pump.
    source: This tool's own figure.
    why: The excess is lost in a valve; with none, the pump runs out further than planned.
    advice: Trim the impeller, or choose a smaller pump.
  driver-open:
    title: A power that may overload the driver is known
    topic: driver
    severity: error
    at: range
    when: >-
      known(driver_power) and flow >= rated_flow and not known(power) and known(possible_power)
      and possible_power > (share * driver_power if transient else driver_power)
    require: known(power)
    unmet: missing
    params: {share: 115 %}
    message: By the other figures it may reach {possible_power}, and the driver is rated at {driver_power}.
    source: This tool's own check.
    why: Otherwise an offer that leaves its power out would do better than one that shows the overload.
    advice: Ask the vendor for the power or the efficiency along the curve.
  driver-runout:
    title: The driver is checked to a known runout
    topic: driver
    severity: error
    if_missing: info
    when: known(driver_power) and not overload_is_runout and not (known(peak_power) and driver_power >= peak_power)
    require: known(runout_flow)
    unmet: missing
    source: This tool's own check.
    why: The power of most pumps is highest at runout.
    advice: Give the runout flow or the system, or the pump's maximum power.
  driver-upset:
    title: The driver carries the power in a transient
    topic: driver
    severity: warning
    at: range
    when: transient and known(driver_power) and known(power)
    require: driver_power >= power
    query: Offer a larger driver.
    source: *physics
    why: A motor bears a small overload only for a short time.
    advice: Check how long it lasts against the motor's limits.
  driver-trip:
    title: A transient does not trip the driver
    topic: driver
    severity: error
    if_missing: warning
    at: range
    when: transient and known(driver_power) and (known(power) or flow >= rated_flow)
    require: share * driver_power >= power
    params: {share: 115 %}
    query: Offer a larger driver.
    source: General practice for a motor's overload relay; no source was checked.
    why: Far above its rating, a motor trips within minutes.
    advice: Take a larger driver, or throttle the pump in this case.
  driver-viscous:
    title: The driver carries what viscosity may add to the power
    topic: driver
    severity: error
    at: range
    when: >-
      known(driver_power) and known(power) and known(viscous_efficiency_loss) and viscous_efficiency_loss > 0
      and power <= (share * driver_power if transient else driver_power) < possible_power
    require: known(water_curve)
    unmet: missing
    params: {share: 115 %}
    message: If the curve is not for this liquid, the power may reach {possible_power}, on a driver of {driver_power}.
    source: This tool's own check.
    why: On a viscous liquid the pump takes more power than its water curve shows.
    advice: Give curve_basis.
