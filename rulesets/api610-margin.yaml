name: api610-margin
title: The NPSH margin that purchasers commonly specify with API 610
topic: cavitation
rules:
  minimum:
    title: Purchaser's NPSH margin at rated flow
    severity: error
    at: rated
    when: not transient
    require: npsha >= max(npshr + min_margin, ratio * npshr)
    params: {min_margin: 1 m, ratio: 1.1}
    source: >-
      What purchasers commonly specify with API 610, which was not read first-hand.
      The standard defines NPSH3 and leaves the margin to the purchaser.
    why: Test tolerances and the uncertainty of the suction system can use up a smaller margin.
    advice: Raise the level, cut the suction losses, or choose a pump with a lower NPSHr.
