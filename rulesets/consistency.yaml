name: consistency
title: The datasheet's figures agree with one another
topic: cavitation
rules:
  npsha-positive:
    title: NPSHa is not negative
    severity: error
    at: rated
    require: npsha_flange >= 0
    message: The liquid would boil before it reaches the pump.
    source: &physics Physics.
    why: Below zero the liquid boils in the line, before it reaches any pump.
    advice: Check the pressures and the sign of the level; then raise the level or cut the losses.
  npsha-positive-range:
    title: NPSHa is not negative at any flow
    severity: error
    if_missing: warning
    at: range
    when: known(npsha_flange_rated) and npsha_flange_rated >= 0
    require: npsha_flange >= 0
    message: The liquid would boil before it reaches the pump.
    source: *physics
    why: A can adds NPSH at the impeller, but cannot help liquid that has boiled in the line.
    advice: Raise the level, cut the losses, or limit the flow.
  boiling:
    title: The liquid does not boil at the source
    severity: error
    when: known(source_pressure) and known(vapor_pressure)
    require: not boiling
    message: >-
      At {source_pressure} against {vapor_pressure} the liquid would boil, so one of the two is wrong.
      If it is at its boiling point, write source_pressure: saturated.
    source: *physics
    why: A liquid cannot stay below its vapour pressure, so one of the two figures is wrong.
    advice: Check gauge against absolute, and the temperature. For a boiling liquid write saturated.
  subcooling:
    title: A closed vessel's subcooling is confirmed
    severity: error
    at: rated
    when: >-
      source_is_figure
      and abs(source_pressure - atmospheric_pressure) > share * atmospheric_pressure
      and pressure_head > limit
    require: known(subcooled)
    unmet: missing
    params: {share: 2 %, limit: 0.3 m}
    message: >-
      Liquid in a separator, drum or deaerator is at its bubble point, whatever its listed vapour pressure;
      NPSHa would then be {npsha_saturated}. Write subcooled: true or false.
    source: *physics
    why: Counting the vessel's pressure is the most common way to overstate NPSHa.
    advice: "Write subcooled: true only if the liquid really is below its bubble point."
  vapor-pressure:
    title: Stated properties agree with the built-in liquid
    severity: error
    at: rated
    when: overrides_builtin and (known(npsha_flange) or npsha_gain > allowance)
    require: npsha_flange <= npsha_builtin + max(allowance, share * abs(npsha_builtin))
    params: {allowance: 0.3 m, share: 3 %}
    message: The stated properties overstate NPSHa.
    says: NPSHa is {npsha_flange} with the stated properties, and {npsha_builtin} with the built-in ones.
    source: &tolerance This tool's own tolerance for two figures of one thing.
    why: A vapour pressure copied from another temperature overstates NPSHa.
    advice: Remove the stated properties, or correct them or the temperature.
  liquid-state:
    title: A built-in liquid's stated vapour pressure can be checked
    severity: warning
    when: >-
      states_builtin_vapor_pressure
      and (has_gauge or (known(pressure_head) and pressure_head > 0))
    require: known(least_vapor_pressure)
    unmet: missing
    message: Without it, the stated vapour pressure cannot be checked.
    source: This tool's own check.
    why: A vapour pressure copied from another temperature overstates NPSHa.
    advice: Give the temperature, and for a glycol the concentration.
  level:
    title: The level agrees with a line that climbs
    severity: error
    if_missing: warning
    when: has_intake and has_rise and known(minimum_level) and line_rise > 0
    require: &level minimum_level <= level_by_line + allowance
    params: {allowance: 0.5 m}
    message: For a suction lift the level is negative.
    says: The minimum level is {left}, but the intake and the rises of the line put the surface at {level_by_line}.
    source: *physics
    why: A lift that is written without its minus sign overstates NPSHa by twice its height.
    advice: Check the sign of the level, the rises and the submergence.
  level-falling:
    title: The level agrees with a line that falls
    severity: warning
    when: has_intake and has_rise and known(minimum_level) and line_rise <= 0
    require: *level
    params: {allowance: 0.5 m}
    message: Either the level is too high, or not every pipe has its rise.
    says: The minimum level is {left}, but the intake and the rises of the line put the surface at {level_by_line}.
    source: *physics
    why: A level that is too high overstates NPSHa.
    advice: Give every sloping pipe its rise, or correct the level.
  service:
    title: The service is given for a hot or saturated liquid
    severity: warning
    when: not transient and (saturated or temperature >= hot)
    require: has_service
    params: {hot: 80 °C}
    message: For a hot or saturated liquid, some services have stricter rules.
    source: This tool's own check.
    why: Left out, the service counts as general, and the stricter margins are not applied.
    advice: Give the service.
  npsha:
    title: The stated NPSHa agrees with the calculated one
    severity: warning
    at: rated
    when: has_stated_npsha and (has_source_pressure or has_gauge or known(minimum_level))
    require: npsha_stated <= npsha_independent + max(allowance, share * abs(npsha_independent))
    params: {allowance: 0.3 m, share: 3 %}
    says: the stated NPSHa is {left}, but the calculation or the gauge gives only {npsha_independent}.
    source: *tolerance
    why: The vendor selects the pump on the stated figure.
    advice: Correct the stated NPSHa, or the data behind the calculated one.
  friction:
    title: The stated friction loss agrees with the line
    severity: warning
    at: rated
    when: has_stated_friction and has_line
    require: friction_stated >= friction_branch - max(allowance, share * friction_branch)
    params: {allowance: 0.1 m, share: 20 %}
    says: the stated friction loss is {left}, but the elements of the line add up to {friction_branch}.
    source: *tolerance
    why: An early estimate of friction is often kept after the layout has changed.
    advice: Correct or remove friction_loss.
  npshr:
    title: Stated NPSHr agrees with the curve
    severity: warning
    when: not transient and has_npshr_curve and (known(npshr_stated) or known(bep_npshr_stated))
    require: >-
      (not known(bep_npshr_stated)
      or abs(bep_npshr_stated - bep_npshr_curve) <= max(allowance, share * bep_npshr_curve))
      and (not known(npshr_stated) or abs(npshr_stated - npshr_curve) <= max(allowance, share * npshr_curve))
    params: {allowance: 0.15 m, share: 3 %}
    source: *tolerance
    why: One of the two is for another impeller, speed or flow.
    advice: Ask the vendor which is guaranteed.
  head:
    title: The stated head agrees with the curve
    topic: duty
    severity: warning
    when: not transient and known(head_stated) and known(head_curve)
    require: abs(head_stated - head_curve) <= share * head_curve
    params: {share: 3 %}
    source: *tolerance
    why: One of the two is for another impeller, speed or flow.
    advice: Ask the vendor which is guaranteed.
  shut-off:
    title: The stated shut-off head agrees with the curve
    topic: duty
    severity: warning
    when: not transient and known(shutoff_head_stated) and known(shutoff_head_curve)
    require: abs(shutoff_head_stated - shutoff_head_curve) <= share * shutoff_head_curve
    params: {share: 3 %}
    source: *tolerance
    why: One of the two is for another impeller, speed or flow.
    advice: Ask the vendor which is guaranteed.
  efficiency:
    title: The stated efficiency agrees with the curve
    topic: driver
    severity: warning
    when: not transient and known(efficiency_stated) and known(efficiency_curve)
    require: abs(efficiency_stated - efficiency_curve) <= allowance
    params: {allowance: 2 %}
    source: *tolerance
    why: One of the two is for another impeller, speed or flow.
    advice: Ask the vendor which is guaranteed.
  rated-power:
    title: The stated power agrees with the head and the efficiency
    topic: driver
    severity: warning
    when: not transient and known(power_stated) and known(power_expected)
    require: abs(power_stated - power_expected) <= share * power_expected
    params: {share: 5 %}
    says: The stated power is {power_stated}, but the flow, head and efficiency give {power_expected}.
    source: *tolerance
    why: It may be for water, or be the motor's input.
    advice: Ask the vendor which is guaranteed.
  maximum-power:
    title: The stated maximum power is the most that the pump takes
    topic: driver
    severity: warning
    when: not transient and known(maximum_power_stated) and known(highest_quoted_power)
    require: highest_quoted_power <= (1 + share) * maximum_power_stated
    params: {share: 5 %}
    says: The stated maximum power is {maximum_power_stated}, but the other figures give up to {left}.
    source: *tolerance
    why: The driver is often sized on it.
    advice: Ask the vendor which is guaranteed.
  maximum-pressure:
    title: The maximum suction pressure is no less than the usual one
    topic: pressure
    severity: error
    when: known(maximum_pressure) and known(standing_pressure)
    require: standing_pressure <= maximum_pressure + max(allowance, share * maximum_pressure)
    params: {allowance: 0.5 bar, share: 10 %}
    says: >-
      The maximum suction pressure is {maximum_pressure}, but the vessel and the level already give {left}. Both are
      gauge pressures.
    source: *tolerance
    why: The casing is judged on the maximum.
    advice: Give the highest pressure at the pump, with the vessel at its relief pressure and full.
  maximum-boils:
    title: The maximum suction pressure is no less than the vapour pressure
    topic: pressure
    severity: warning
    when: known(maximum_pressure) and known(vapor_pressure)
    require: maximum_pressure + atmospheric_pressure >= share * vapor_pressure
    params: {share: 50 %}
    says: >-
      The maximum suction pressure is {maximum_pressure} gauge, far below the vapour pressure of {vapor_pressure}. The
      casing is judged on the higher. One of them may have the wrong unit.
    source: *tolerance
    why: A liquid is never at less than its vapour pressure.
    advice: Correct one of the two.
  impeller:
    title: The impeller fits the casing
    topic: duty
    severity: warning
    when: not transient and known(impeller_diameter) and (known(impeller_maximum) or known(impeller_minimum))
    require: >-
      (not known(impeller_minimum) or impeller_diameter >= impeller_minimum)
      and (not known(impeller_maximum) or impeller_diameter <= impeller_maximum)
    query: State which diameter is right.
    source: The vendor's own limits.
    why: The curve is then for an impeller that cannot be supplied.
    advice: Ask the vendor which diameter is right.
  bep:
    title: The stated BEP agrees with the curve
    topic: range
    severity: warning
    when: not transient and known(bep_flow_stated) and known(bep_flow_curve)
    require: abs(bep_flow_stated - bep_flow_curve) <= share * bep_flow_curve
    params: {share: 10 %}
    source: *tolerance
    why: Nss and the operating range both depend on the BEP flow.
    advice: Ask the vendor which impeller each is for.
  nss:
    title: The stated Nss agrees with the calculated one
    severity: warning
    when: not transient and known(nss_stated) and (known(nss_calculated) or has_npshr_curve)
    require: abs(nss_stated - nss_calculated) <= share * nss_calculated
    params: {share: 5 %}
    message: "{nss_difference_cause}"
    source: *tolerance
    why: Nss is easily quoted in other units, or for the wrong number of eyes.
    advice: Ask the vendor for the figures behind it.
  power:
    title: The curve's power agrees with its head and efficiency
    topic: driver
    severity: warning
    when: not transient and has_power_curve and has_efficiency_curve
    require: min(power_error_liquid, power_error_water) <= share
    params: {share: 5 %}
    message: Power should be ρgQH/η, for the liquid or for water.
    says: The curve's power differs by {left} from what its head and efficiency give. The limit is {right}.
    source: *tolerance
    why: If they disagree, a column is mistyped or in other units.
    advice: Ask the vendor to check the curve.
  viscous:
    title: The curve on water holds for this viscosity
    topic: duty
    severity: info
    when: not transient and known(kinematic_viscosity) and not has_curve_basis
    require: kinematic_viscosity <= limit
    params: {limit: 20 cSt}
    message: A curve that was measured on water needs correcting.
    source: Consulting practice.
    why: Viscosity lowers head and efficiency, and can raise NPSHr.
    advice: Ask the vendor what the curve is for, and give curve_basis.
  ruleset:
    title: A fire pump is judged by its own rules
    topic: specification
    severity: info
    when: is_design_case and service == "fire" and known(rated_flow)
    require: overload_flow > rated_flow
    says: A fire pump has rules of its own, which are not in force. Use --ruleset nfpa20.
    source: This tool's own check.
    why: A fire pump must deliver 150 % of its rated flow, and the usual rules stop at runout.
    advice: Choose the ruleset nfpa20.
