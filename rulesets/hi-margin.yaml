name: hi-margin
title: The least NPSH margin, at every flow
topic: cavitation
rules:
  minimum:
    title: Minimum NPSH margin over the operating range
    severity: error
    at: range
    require: npsha >= max(npshr + min_margin, ratio * npshr)
    params: {min_margin: 0.6 m, ratio: 1.0}
    source: >-
      The minimum commonly quoted from ANSI/HI 9.6.1, which was not read first-hand.
      The standard itself tabulates margins by application.
    why: NPSHr is where cavitation has already cost 3 % of the head, so a pump needs more than that at every flow.
    advice: Raise the level, cut the suction losses, or choose a pump with a lower NPSHr.
