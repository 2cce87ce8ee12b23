name: company
title: The company's specification
choose: For every pump that we buy.
extends: [default]
overload: 125 %
settings:
  straight-run: {if_missing: info}
rules:
  speed:
    title: Speed for the service
    severity: warning
    if_missing: info
    require: speed <= most
    says: It turns at {left}, and we allow {right}.
    demand: The shaft turns at no more than {most}.
    query: Offer a pump with a four-pole motor.
    source: Company specification, clause 5.
    why: A slow pump wears less.
    advice: Choose a larger pump.
    rows:
      water: {when: service == "water", params: {most: 1800 rpm}}
      other: {when: service != "water", params: {most: 2000 rpm}, source: "Company specification, clause 6."}
  overload:
    at: overload
    severity: info
    require: npsha >= npshr
nss_bands: {low: nss < 8000, high: nss >= 8000}
