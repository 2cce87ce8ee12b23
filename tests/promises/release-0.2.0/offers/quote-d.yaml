# Read by pump-review from quote-d.pdf. Check it against quote-d-proof.html.
tag: P-401A/B
datasheet: ../examples/tender/p-401.yaml
pump:
  read_from:
    file: ../examples/tender/quote-d.pdf
    sha256: b19bb471a2d8b71ea23b248a6472494360e9731e5ac3ce2f3b6adef9a3aa2477
    confirmed: true                              # write true when you have checked every value
  vendor: Vendor D                              # page 1: Manufacturer
  model: HP 100-80-300                          # page 1: Pump model
  speed: 2970 rpm                               # page 1: Speed, rated
  stages: 1                                     # page 1: Stages
  npshr: 4.25 m                                 # page 1: NPSH required / margin
  minimum_flow: 45.0 m³/h                       # page 1: Min. continuous stable flow
  driver_power: 37 kW                           # page 1: Rated power
  head: 95.42 m                                 # page 1: Head, rated (actual)
  efficiency: 75.7 %                            # page 1: Efficiency
  power: 23.6 kW                                # page 1: Rated power
  impeller:
    diameter: 280 mm                              # page 1: Impeller dia. rated / max / min
    maximum: 302 mm                               # page 1: Impeller dia. rated / max / min
    minimum: 252 mm                               # page 1: Impeller dia. rated / max / min
  mawp: 40 barg                                 # page 1: MAWP
  quoted_for:                                   # what the vendor's sheet assumes
    flow: 150.0 m³/h                              # page 1: Flow, rated
    head: 95.00 m                                 # page 1: Head, rated (requested)
    liquid: Propane                               # page 1: Liquid
    temperature: 40 °C                            # page 1: Temperature
    density: 458 kg/m³                            # page 1: Density
  curve:                                        # the plot on page 1
    - {flow: 0 m3/h, head: 113.6 m, efficiency: 0 %, power: 14.92 kW}
    - {flow: 2.8120 m3/h, head: 113.6 m, efficiency: 2.6380 %, power: 15.05 kW}
    - {flow: 5.6250 m3/h, head: 113.6 m, efficiency: 5.2380 %, power: 15.18 kW}
    - {flow: 8.4380 m3/h, head: 113.5 m, efficiency: 7.8 %, power: 15.32 kW}
    - {flow: 11.25 m3/h, head: 113.5 m, efficiency: 10.3 %, power: 15.45 kW}
    - {flow: 16.88 m3/h, head: 113.4 m, efficiency: 15.18 %, power: 15.72 kW}
    - {flow: 22.5 m3/h, head: 113.2 m, efficiency: 19.86 %, power: 15.99 kW}
    - {flow: 28.12 m3/h, head: 113 m, efficiency: 24.37 %, power: 16.26 kW}
    - {flow: 33.75 m3/h, head: 112.7 m, efficiency: 28.67 %, power: 16.54 kW}
    - {flow: 45 m3/h, head: 112 m, efficiency: 36.73 %, power: 17.11 kW, npshr: 2.9360 m}
    - {flow: 51.56 m3/h, head: 111.5 m, efficiency: 41.09 %, power: 17.45 kW, npshr: 2.9550 m}
    - {flow: 58.12 m3/h, head: 110.9 m, efficiency: 45.17 %, power: 17.79 kW, npshr: 2.9790 m}
    - {flow: 71.25 m3/h, head: 109.5 m, efficiency: 52.61 %, power: 18.5 kW, npshr: 3.0450 m}
    - {flow: 84.38 m3/h, head: 107.8 m, efficiency: 59.02 %, power: 19.24 kW, npshr: 3.1410 m}
    - {flow: 97.5 m3/h, head: 105.9 m, efficiency: 64.39 %, power: 20.01 kW, npshr: 3.2710 m}
    - {flow: 110.6 m3/h, head: 103.7 m, efficiency: 68.74 %, power: 20.82 kW, npshr: 3.4410 m}
    - {flow: 123.8 m3/h, head: 101.2 m, efficiency: 72.11 %, power: 21.68 kW, npshr: 3.6590 m}
    - {flow: 136.9 m3/h, head: 98.46 m, efficiency: 74.41 %, power: 22.6 kW, npshr: 3.9270 m}
    - {flow: 150 m3/h, head: 95.42 m, efficiency: 75.69 %, power: 23.59 kW, npshr: 4.25 m}
    - {flow: 159.9 m3/h, head: 92.95 m, efficiency: 76 %, power: 24.4 kW, npshr: 4.5350 m}
    - {flow: 170 m3/h, head: 90.25 m, efficiency: 75.69 %, power: 25.29 kW, npshr: 4.8660 m}
    - {flow: 180 m3/h, head: 87.43 m, efficiency: 74.81 %, power: 26.24 kW, npshr: 5.2330 m}
    - {flow: 190 m3/h, head: 84.43 m, efficiency: 73.32 %, power: 27.3 kW, npshr: 5.6440 m}
    - {flow: 200 m3/h, head: 81.29 m, efficiency: 71.25 %, power: 28.47 kW, npshr: 6.1 m}

# Left out: NPSHa at rated flow, because it is not a figure. Found: Ample at 'NPSH available, rated', page 1.
