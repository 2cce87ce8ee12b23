name: quotation
title: What was read from a sheet is confirmed, and is for our duty
topic: specification
# These are added to any other rules, for a file that has pump.read_from or pump.quoted_for.
rules:
  confirmed:
    title: A person has confirmed what was read
    severity: error
    when: is_design_case
    require: reading_confirmed
    source: &own This tool's own rule.
    why: A program can misread a sheet, and a vendor can revise it.
    advice: "Compare the file with its proof sheet, then write confirmed: true."
  flow:
    title: The vendor's sheet is for our rated flow
    severity: warning
    when: is_design_case and known(quoted_flow) and known(rated_flow)
    require: &same-flow abs(quoted_flow - rated_flow) <= share * rated_flow
    says: The vendor's sheet is for {quoted_flow}, and our rated flow is {rated_flow}.
    params: {share: 1 %}
    source: &tolerance This tool's own tolerance for two figures of one thing.
    why: Head, NPSHr, efficiency and power hold only at the flow that they are quoted for.
    advice: &ask Ask the vendor for a sheet on the datasheet's figures.
    query: Quote for our rated flow.
  rated-figures:
    title: The vendor's rated figures are for our rated flow
    severity: error
    when: >-
      is_design_case and known(quoted_flow) and known(rated_flow)
      and (known(npshr_stated) or known(head_stated) or known(efficiency_stated) or known(power_stated))
    require: *same-flow
    unmet: missing
    params: {share: 1 %}
    message: The offer's rated figures hold only at that flow.
    source: *tolerance
    why: If the duty is raised after a sheet was read, the NPSHr for the old flow would pass the pump.
    advice: Import the sheet again. Or enter the figures for the new flow, and correct pump.quoted_for.flow.
    query: State head, NPSH3, efficiency and power at our rated flow.
  head:
    title: The vendor's sheet is for our rated head
    severity: warning
    when: is_design_case and known(quoted_head) and known(rated_head)
    require: abs(quoted_head - rated_head) <= share * rated_head
    says: The vendor's sheet is for a head of {quoted_head}, and our rated head is {rated_head}.
    params: {share: 3 %}
    source: *tolerance
    why: &other The vendor may have worked from another datasheet, or from an old revision.
    advice: *ask
    query: Quote for our rated head.
  liquid:
    title: The vendor's sheet is for our liquid
    severity: warning
    when: is_design_case and known(quoted_same_liquid)
    require: quoted_same_liquid
    says: The vendor's sheet is for {quoted_liquid}, and our liquid is {liquid_name}.
    source: *own
    why: *other
    advice: *ask
    query: &liquid Confirm your figures for our liquid.
  temperature:
    title: The vendor's sheet is for our temperature
    severity: warning
    when: is_design_case and known(quoted_temperature_gap)
    require: quoted_temperature_gap <= kelvin
    params: {kelvin: 3}
    says: The vendor's sheet is for {quoted_temperature}, and our temperature is {temperature}.
    source: *tolerance
    why: *other
    advice: *ask
    query: *liquid
  density:
    title: The vendor's sheet is for our density
    severity: warning
    when: is_design_case and known(quoted_density) and known(density)
    require: abs(quoted_density - density) <= share * density
    says: The vendor's sheet is for a density of {quoted_density}, and ours is {density}.
    params: {share: 1 %}
    source: *tolerance
    why: Power and pressure rise with the density.
    advice: *ask
    query: *liquid
  viscosity:
    title: The vendor's sheet is for our viscosity
    severity: warning
    when: is_design_case and known(quoted_viscosity) and known(kinematic_viscosity)
    require: abs(quoted_viscosity - kinematic_viscosity) <= max(allowance, share * kinematic_viscosity)
    says: The vendor's sheet is for a viscosity of {quoted_viscosity}, and ours is {kinematic_viscosity}.
    params: {allowance: 1 cSt, share: 10 %}
    source: *tolerance
    why: A thicker liquid lowers the head and the efficiency.
    advice: *ask
    query: *liquid
  vapor-pressure:
    title: The vendor's sheet is for our vapour pressure
    severity: warning
    when: is_design_case and known(quoted_vapor_pressure) and known(vapor_pressure)
    require: abs(quoted_vapor_pressure - vapor_pressure) <= max(allowance, share * vapor_pressure)
    says: The vendor's sheet is for a vapour pressure of {quoted_vapor_pressure}, and ours is {vapor_pressure}.
    params: {allowance: 2 kPa, share: 5 %}
    source: *tolerance
    why: *other
    advice: *ask
    query: *liquid
  npsha:
    title: The vendor's sheet is for our NPSHa
    severity: warning
    at: rated
    when: is_design_case and known(quoted_npsha) and known(npsha_flange)
    require: abs(quoted_npsha - npsha_flange) <= max(allowance, share * abs(npsha_flange))
    says: the vendor's sheet assumes an NPSHa of {quoted_npsha}, and ours is {npsha_flange}.
    params: {allowance: 0.3 m, share: 3 %}
    source: *tolerance
    why: A pump that was chosen for more NPSHa than there is may cavitate.
    advice: *ask
    query: Confirm your selection for our NPSHa.
