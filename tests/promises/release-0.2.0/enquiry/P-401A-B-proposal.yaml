# Your offer for P-401A/B. Give every figure with its unit, and leave empty what does not apply.
tag: "P-401A/B"
datasheet: "../examples/tender/p-401.yaml"  # the purchaser's; leave it as it is
pump:
  vendor: Vendor E  # Who offers it.
  model: 100-400  # Type and size.
  speed: 1480 rpm  # The speed that the curve and NPSHr are quoted for. Unit: rpm, or another.
  suction: single  # The first impeller's entry; single if absent. Write single or double.
  stages: 2  # Number of stages; 1 if absent. For instance 1.
  sealless: no  # Magnetic drive or canned motor. Write yes or no.
  suction_nozzle: DN150  # Nominal size of the suction nozzle. For instance DN250.
  discharge_nozzle: DN100  # Nominal size of the discharge nozzle. For instance DN200.
  npshr: 2.6 m  # NPSH3 at rated flow. Unit: m, or another.
  nss: 7450 US  # Suction specific speed: US (rpm, gpm, ft), SI (rpm, m3/s, m), or by its flow unit. Unit: US, or another.
  minimum_flow: 50 m3/h  # Minimum continuous stable flow, or its share of rated flow. Unit: m3/h, or another.
  driver_power: 37 kW  # The driver's rating. Unit: kW, or another.
  curve_basis: liquid  # What the curve is for: water, or the design case's liquid if the vendor has corrected it for viscosity. Write water or liquid.
  type: BB2  # API 610's code for its build. Write OH1 or OH2 or OH3 or OH4 or OH5 or OH6 or BB1 or BB2 or BB3 or BB4 or BB5 or VS1 or VS2 or VS3 or VS4 or VS5 or VS6 or VS7.
  inducer: no  # It has an inducer. Write yes or no.
  head: 95.75 m  # As offered at rated flow. Unit: m, or another.
  efficiency: 71.5 %  # As offered at rated flow. Unit: %, or another.
  power: 25.1 kW  # Shaft power as offered at rated flow, on the liquid. Unit: kW, or another.
  shutoff_head: 116 m  # Of the rated impeller. Unit: m, or another.
  maximum_power: 30 kW  # The most that the rated impeller takes at any flow. Unit: kW, or another.
  maximum_flow: 195 m3/h  # The end of the range that the vendor allows. Unit: m3/h, or another.
  mawp: 40 barg  # Maximum allowable working pressure; gauge unless marked. Unit: barg, or another.
  price: 48000  # Of one pump, as a plain number in the currency of economics.
  bep:                    # The best efficiency point.
    flow: 160 m3/h  # Flow of the whole pump at best efficiency. Unit: m3/h, or another.
    head: 93.5 m  # Head at that flow. Unit: m, or another.
    npshr: 2.72 m  # NPSH3 at that flow. Unit: m, or another.
  bep_max_impeller:       # The best efficiency point of the largest impeller, for Nss when this one is trimmed.
    flow: 170 m3/h  # Flow of the whole pump at best efficiency. Unit: m3/h, or another.
    head: 105 m  # Head at that flow. Unit: m, or another.
    npshr: 2.9 m  # NPSH3 at that flow. Unit: m, or another.
  # can:                  # For a vertical can pump.
  #   depth:              # First impeller eye below the suction flange. Unit: m, or another.
  #   npshr_at:           # Where the vendor's NPSHr is measured from. Write eye or flange.
  impeller:               # The impeller's diameter.
    diameter: 390 mm  # Of the rated impeller. Unit: mm, or another.
    maximum: 415 mm  # The largest that the casing takes. Unit: mm, or another.
    minimum: 340 mm  # The smallest that the casing takes. Unit: mm, or another.
  flange:                 # The pump's flanges.
    class: 300  # Its class, to ASME B16.5. Write 150 or 300 or 600 or 900.
    material: carbon_steel  # Stainless steel is taken to be 316. Write carbon_steel or stainless_steel.
  notes: Delivery in 30 weeks.  # Free text.
  curve:                  # From shut-off to our runout flow or beyond, one line a point, as below.
    - {flow: 0 m3/h, head: 116 m}
    - {flow: 50 m3/h, head: 114 m, npshr: 1.8 m, efficiency: 42 %, power: 16.9 kW}
    - {flow: 100 m3/h, head: 107 m, npshr: 2.0 m, efficiency: 64 %, power: 20.9 kW}
    - {flow: 160 m3/h, head: 93.5 m, npshr: 2.72 m, efficiency: 73 %, power: 25.6 kW}
    - {flow: 200 m3/h, head: 80 m, npshr: 3.9 m, efficiency: 69 %, power: 28.9 kW}
