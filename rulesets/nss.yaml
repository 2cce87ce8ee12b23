name: nss
title: Suction specific speed, in US units
nss_bands:
  conservative: nss < 8500
  standard: nss <= 10500
  aggressive: nss <= 12000
  cavitation-prone: nss > 12000
rules:
  general:
    title: Cap on suction specific speed
    severity: error
    when: not transient and service not in ["boiler_feedwater", "condensate"]
    require: nss <= cap
    params: {cap: 11000 US}
    source: Consulting practice. API 610, as quoted, leaves the limit to the purchaser.
    why: A large impeller eye buys a low NPSHr at the price of recirculation at part flow.
    advice: Ask for a slower or double-suction pump, and provide the NPSHa that it needs.
  boiler-feedwater:
    title: Cap on suction specific speed for boiler feedwater
    severity: error
    when: not transient and service == "boiler_feedwater"
    require: nss <= cap
    params: {cap: 9000 US}
    source: Consulting practice.
    why: Feed pumps put much energy into each stage and often run at part flow.
    advice: Ask for a more conservative first stage, or add a booster pump.
  condensate:
    title: Cap on suction specific speed for condensate
    severity: warning
    when: not transient and service == "condensate"
    require: nss <= cap
    params: {cap: 11000 US}
    source: Consulting practice. These pumps are often built higher, so it is a warning.
    why: A high Nss narrows the range of flow in which the pump runs smoothly.
    advice: Ask for references at this Nss, and keep the flow near BEP.
  aggressive:
    title: Suction specific speed close to the cap
    severity: info
    when: not transient and nss <= cap
    require: nss <= limit
    params: {limit: 10500 US, cap: 11000 US}
    message: This is an aggressive design, with little turndown.
    source: Consulting practice.
    why: Close to the cap, little turndown is left before recirculation starts.
    advice: Ask the vendor for the flow at which suction recirculation starts.
  calculated:
    title: A proposal's Nss can be calculated
    severity: error
    when: not transient and proposal
    require: known(nss_calculated)
    unmet: missing
    message: An offer's Nss must be calculated, not merely stated.
    source: Consulting practice.
    why: A stated Nss may be for other units, another impeller or the wrong number of eyes.
    advice: Ask for the speed, and for the flow and NPSH3 at BEP.
