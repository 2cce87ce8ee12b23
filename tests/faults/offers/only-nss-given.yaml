# Right: incomplete. A stated Nss is a chosen pump's.
tag: F-03
service: water
fluid: {name: water}
duty: {rated_flow: 500 L/s, rated_head: 30 m}
suction:
  npsha: 8 m
  line:
    - {type: elbow_90, count: 3}
pump: {suction: double, nss: 8000 US}
