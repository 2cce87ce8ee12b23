name: api610
title: The default rules, and more as quoted from API 610
topic: specification
choose: For process pumps that are bought to API 610. It asks for the driver, the pressures and the impeller.
extends: [default, api610-selection]
rules:
  rising-head:
    title: The head rises all the way to shut-off, for parallel running
    topic: range
    severity: error
    when: not transient and parallel
    require: head_droop <= 0
    query: Offer a curve that rises all the way to shut-off.
    says: The head rises by up to {left} as the flow increases. It must fall all the way from shut-off.
    source: &quoted As quoted from API 610, which was not read first-hand.
    why: On a drooping curve, two pumps at one head can run at very different flows.
    advice: Ask for a curve that rises to shut-off.
  mawp-margin:
    title: MAWP has a margin over the highest discharge pressure
    topic: pressure
    severity: error
    when: not transient
    require: mawp >= highest_discharge_pressure + share * highest_differential
    params: {share: 10 %}
    demand: MAWP is at least the highest discharge pressure, plus {share} of the highest differential.
    query: Offer a casing that is rated for it.
    source: *quoted
    why: It leaves room for a larger impeller, a higher speed and test tolerance.
    advice: Ask for a casing with a higher rating.
  least-mawp:
    title: The least MAWP
    severity: warning
    when: not transient
    require: mawp >= least
    params: {least: 40 bar}
    demand: MAWP is at least {least}, gauge.
    query: Offer such a casing, or say which exception applies.
    source: As quoted from API 610, which was not read first-hand. Some types are excepted, so it is a warning.
    why: The standard asks for a robust casing whatever the duty.
    advice: Check whether this type of pump is excepted.
  larger-impeller:
    title: A larger impeller can give more head
    severity: warning
    when: not transient
    require: (known(head_with_drive) and head_with_drive >= least) or head_with_largest_impeller >= least
    params: {least: 105 %}
    demand: The largest impeller gives at least {least} of the rated one's head, or the drive does.
    query: Offer a casing with room for a larger impeller.
    says: The largest impeller gives {left} of the rated impeller's head. It must give at least {right}.
    source: As quoted from API 610 by one source. Head is taken to go with the diameter squared.
    why: If the system needs more head than planned, a new impeller is far cheaper than a new pump.
    advice: Choose a casing whose largest impeller is not needed.
