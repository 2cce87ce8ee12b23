name: nss
title: Suction specific speed, in US units
topic: cavitation
nss_bands:
  conservative: nss < 8500
  standard: nss <= 10500
  aggressive: nss <= 12000
  cavitation-prone: nss > 12000
rules:
  general:
    title: Cap on suction specific speed
    severity: error
    when: not transient and not inducer and service not in ["boiler_feedwater", "condensate"]
    require: nss <= cap
    params: {cap: 11000 US}
    demand: Nss is at most {cap}.
    source: Consulting practice. API 610, as quoted, leaves the limit to the purchaser.
    why: A large impeller eye gives a low NPSHr, but causes recirculation at part flow.
    advice: Ask for a slower or double-suction pump, and provide the NPSHa that it needs.
    query: Offer a slower or a double-suction pump.
  boiler-feedwater:
    title: Cap on suction specific speed for boiler feedwater
    severity: error
    when: not transient and not inducer and service == "boiler_feedwater"
    require: nss <= cap
    params: {cap: 9000 US}
    demand: Nss is at most {cap}.
    source: Consulting practice.
    why: Feed pumps put much energy into each stage and often run at part flow.
    advice: Ask for a more conservative first stage, or add a booster pump.
    query: Offer a first stage with a lower suction specific speed.
  condensate:
    title: Cap on suction specific speed for condensate
    severity: warning
    when: not transient and not inducer and service == "condensate"
    require: nss <= cap
    params: {cap: 11000 US}
    demand: Nss is at most {cap}.
    source: Consulting practice. These pumps are often built higher, so it is a warning.
    why: A high Nss narrows the range of flow in which the pump runs smoothly.
    advice: Ask for references at this Nss, and keep the flow near BEP.
    query: Give references for pumps at this suction specific speed, or offer a lower one.
  inducer:
    title: An inducer pump above the cap on suction specific speed
    severity: warning
    when: not transient and inducer
    require: nss <= (feedwater_cap if service == "boiler_feedwater" else cap)
    params: {cap: 11000 US, feedwater_cap: 9000 US}
    message: This is normal for an inducer pump, but its allowed range of flow may be narrow.
    demand: With an inducer, Nss is at most {cap}, or {feedwater_cap} for boiler feedwater.
    query: State the range of flow in which the pump may run.
    source: Consulting practice.
    why: Away from its design flow an inducer surges and recirculates.
    advice: Check that every operating point is within the vendor's range.
  aggressive:
    title: Suction specific speed close to the cap
    severity: info
    when: not transient and not inducer and nss <= cap
    require: nss <= limit
    params: {limit: 10500 US, cap: 11000 US}
    message: This is an aggressive design, with a narrow range of flow.
    source: Consulting practice.
    why: Close to the cap, the flow can be reduced only a little before recirculation starts.
    advice: Ask the vendor for the flow at which suction recirculation starts.
    query: State the flow at which suction recirculation starts.
  calculated:
    title: A proposal's Nss can be calculated
    severity: error
    when: not transient and proposal
    require: known(nss_calculated)
    unmet: missing
    message: An offer's Nss must be calculated, not only stated.
    source: Consulting practice.
    why: A stated Nss may be for other units, another impeller or the wrong number of eyes.
    advice: Ask for the speed, and for the flow and NPSH3 at BEP.
