name: design-margin
title: NPSH margins for a long life, at runout, and when fouled or worn
topic: cavitation
rules:
  rated:
    title: NPSH ratio at rated flow
    severity: warning
    at: rated
    when: not transient
    require: npsha >= ratio * npshr
    params: {ratio: 2.0}
    source: Consulting practice. Projects commonly choose 1.3 to 2.0.
    why: Bubbles form and erode the impeller well above NPSHr, long before the head falls.
    advice: Raise the level or choose a pump with a lower NPSHr; or accept the wear, with a harder impeller.
  runout:
    title: NPSH ratio at runout
    severity: error
    at: runout
    when: not transient and not overload_is_runout and (not known(flow) or flow > 0)
    require: npsha >= ratio * npshr
    params: {ratio: 1.2}
    source: Consulting practice.
    why: With the control valve wide open, NPSHr climbs steeply just as NPSHa falls.
    advice: Limit the flow with an orifice or a valve stop, raise the level, or choose a larger pump.
  fouled:
    title: NPSHa covers NPSHr with the strainers fouled
    severity: error
    at: range
    when: not transient and has_fouled_loss
    require: npsha_fouled >= npshr
    source: Consulting practice.
    why: A strainer is cleaned only after it has fouled, and the pump runs until then.
    advice: Fit a larger strainer, or clean it at a lower pressure drop.
  degraded:
    title: NPSH margin with a fouled line and a worn pump
    severity: warning
    at: rated
    when: not transient
    require: npsha_fouled - extra_friction * other_friction - (1 + wear) * npshr >= min_margin
    params: {extra_friction: 20 %, wear: 15 %, min_margin: 0.6 m}
    says: >-
      the NPSH margin falls to {left} when the plant is old, and it must be at least {right}. That is with fouled
      strainers, {extra_friction} more friction in the line, and {wear} more NPSHr for wear.
    source: Consulting practice.
    why: Pipes roughen and wear rings open up, so the margin of a new plant shrinks.
    advice: Add margin now, or plan for cleaning and overhaul at shorter intervals.
