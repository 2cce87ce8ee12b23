name: service-margin
title: Larger NPSH margins for demanding services
topic: cavitation
rules:
  hot:
    title: NPSH ratio for hot or critical services
    severity: error
    at: rated
    when: not transient and (service in ["boiler_feedwater", "hot_oil"] or critical)
    require: npsha >= ratio * npshr
    params: {ratio: 1.5}
    source: Consulting practice.
    why: In a hot liquid a small fall in pressure or rise in temperature takes much NPSHa away.
    advice: Raise the vessel, add a booster, or choose a pump with a lower NPSHr.
  bubble-point:
    title: NPSH ratio for hydrocarbons near their bubble point
    severity: error
    at: rated
    when: >-
      not transient and service == "hydrocarbon"
      and (not known(vapor_pressure) or not known(source_pressure) or saturated
      or vapor_pressure >= share * source_pressure)
    require: npsha >= ratio * npshr
    params: {ratio: 1.2, share: 90 %}
    source: Consulting practice.
    why: Light ends flash at the least change in pressure or composition.
    advice: Raise the vessel, or use a can pump.
  critical:
    title: NPSH margin for pumps that cavitation damages quickly
    severity: warning
    at: rated
    when: >-
      not transient and (service in ["boiler_feedwater", "cryogenic"] or sealless or critical
      or (service == "condensate" and temperature >= hot))
    require: margin >= min_margin
    params: {min_margin: 2 m, hot: 80 °C}
    source: Consulting practice.
    why: These pumps lose their prime or their bearings within moments of the liquid flashing.
    advice: Raise the vessel, or choose a pump with a lower NPSHr.
