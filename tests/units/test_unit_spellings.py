"""Units and numbers as engineers write them. The sizes are those of NIST SP 811, appendix B."""

import pytest

from input_samples import problem_of, value_of
from support import pump, review

FLOW, LEVEL, SOURCE = "duty.normal_flow", "suction.minimum_level", "suction.source_pressure"
VAPOR, SIZE, LOSS = "fluid.vapor_pressure", "suction.pipe.size", "suction.friction_loss"
HOUR = 3600
# A liquid with no table, so that any temperature is possible.
OIL = {"fluid": {"name": "oil"}}

SIZES = [
    (FLOW, 2 / HOUR, "2 m3/h; 2m3/h; 2 m³/h; 2 m3/hr; 2 M3/H; 2 m^3/h; 48 m3/d; 2000 L/h"),
    (FLOW, 0.5, "0.5 m3/s; 30 m3/min; 500 L/s; 500 l/s; 30000 L/min; 30000 lpm"),
    (FLOW, 6.309020e-5, "1 gpm; 1 GPM; 1 USgpm; 1 US gpm"),
    (FLOW, 7.576817e-5, "1 igpm"),
    (FLOW, 4.381264e-2, "1 MGD"),
    (FLOW, 2.831685e-2, "1 cfs"),
    (FLOW, 0.1589873 / 86400, "1 bpd"),
    (FLOW, 1, "3600 kg/h; 3.6 t/h; 7936.641 lb/h"),
    (LEVEL, 3.048, "3.048 m; 3.048 mlc; 304.8 cm; 3048 mm; 0.003048 km; 10 ft; 10 feet; 10'; 120 in; 120\""),
    (VAPOR, 1e5, "100000 Pa; 100 kPa; 100 KPA; 0.1 MPa; 0.1 mpa; 1000 mbar; 1 bar; 1e5 Pa"),
    (VAPOR, 6894.757, "1 psi"),
    (VAPOR, 98066.5, "1 kg/cm2; 1 kgf/cm²; 10 mH2O; 10 mWC; 10 mca; 10 m.c.a."),
    (VAPOR, 101325, "1 atm; 760 torr"),
    (VAPOR, 133.3224, "1 mmHg"),
    (VAPOR, 3386.389, "1 inHg; 1 in. Hg Abs"),
    (VAPOR, 2989.067, "1 ftH2O"),
    ("fluid.temperature", 323.15, "50 °C; 50°C; 50 C; 50 degC; 50 ºC; 50 ℃; 122 °F; 122 F; 122 degF; 122 deg F"),
    ("fluid.temperature", 233.15, "233.15 K; -40 °C; −40 °F"),
    ("fluid.density", 800.9232, "800.9232 kg/m3; 0.8009232 g/cm3; 50 lb/ft3"),
    ("fluid.viscosity", 0.008, "8 cP; 8 cp; 8 mPa·s; 8 mPa.s; 8 mPas; 0.008 Pa·s"),
    ("fluid.viscosity", 8e-6, "8 cSt; 8 mm2/s"),
    ("pump.speed", 3600, "3600 rpm; 3600 R.P.M.; 3600 r/min; 3600 1/min; 3 600 rpm; 3\u00a0600\u00a0rpm; 3'600 rpm"),
    ("pump.driver_power", 7456.999, "7456.999 W; 7.456999 kW; 10 hp"),
    ("duty.runout_flow", 1.2, "120 %; 120%"),
    (SIZE, 0.2, 'DN200; DN 200; dn200; 8 in; 8"; 8-inch; NPS 8; 200 NB'),
    (SIZE, 0.04, "1-1/2 in; 1 1/2 in; 1½ in; 1.5 in; NPS 1-1/2"),
    (SIZE, 0.032, '1¼"'),
    ("pump.npshr", 3, "3 mH2O; 3 mWC; 3 mca"),
    ("pump.curve.2.head", 45.72, "150 ftH2O"),
    # How the number itself is written.
    (LEVEL, -3, "−3 m; –3 m; -3,0 m"),
    (LEVEL, 3, "+3 m; 3. m; ３．０ m"),
    (LEVEL, 1.5, "1,5 m; 1.500 m; 15e-1 m"),
    (LEVEL, 0.125, "0,125 m; .125 m"),
    (LEVEL, 0.092075, "3 5/8 in; 3⅝ in"),
    (FLOW, 1.256, "1,256.0 l/s; 1.256,0 l/s; 1 256 l/s"),
    (VAPOR, 120000, "1.2e5 Pa; 1,2E+05 Pa"),
    ("fluid.specific_gravity", 0.85, "0,85; 0.850"),
    # A mark before three digits.
    (FLOW, 0.0946353, "1,500 gpm"),
    ("pump.speed", 2970, "2,970 rpm; 2.970 rpm"),
    ("fluid.density", 1025, "1,025 kg/m3; 1.025 kg/m3; 1,025 g/cm3"),
    ("pump.nss", 9200, "9200 US; 9.200 US; 9,200 US"),
]


@pytest.mark.parametrize(("field", "si", "spellings"), SIZES)
def test_each_spelling_has_its_size(field, si, spellings):
    read = {text: value_of(field, text, OIL).value for text in spellings.split("; ")}
    assert read == pytest.approx(dict.fromkeys(read, si), rel=1e-6)


@pytest.mark.parametrize(
    ("text", "us"),
    [("178 SI", 178 * 51.645), ("10690 m3/h", 10690 * 0.86075), ("1380 m3/min", 1380 * 6.6674), ("5600 L/s", 9145.9)],
)
def test_nss_is_converted_to_us_units(text, us):
    assert value_of("pump.nss", text).value == pytest.approx(us, rel=1e-4)


@pytest.mark.parametrize(
    ("spellings", "kpa"),
    [
        ("2 bara; 2 bar(a); 2 bar (a); 2 bar abs; 2 BARA; 200 kPa A", 200),
        ("2 barg; 2 bar(g); 200 kPa(g); 2 bar gauge", 301.325),
        ("10 psig; 10 psi.g", 170.2726),
        ("28 inHg vacuum", 101.325 - 94.8189),
        ("-0.5 barg", 51.325),
        ("1 atm; 760 torr; Atmospheric", 101.325),
    ],
)
def test_a_source_pressure_counts_from_its_reference(spellings, kpa):
    for text in spellings.split("; "):
        assert review({SOURCE: text}).cases[0].facts["source_pressure"] == pytest.approx(kpa, abs=1e-3), text


def test_gauge_counts_from_the_atmosphere_of_the_site():
    facts = review({SOURCE: "1 barg", VAPOR: "-0.5 barg", "site.atmospheric_pressure": "90 kPa"}).cases[0].facts
    assert (facts["source_pressure"], facts["vapor_pressure"]) == pytest.approx((190, 40))


@pytest.mark.parametrize(
    ("gravity", "changes", "name", "expected"),
    [
        (0.8, {"duty.rated_flow": "80 t/h"}, "flow", 100),
        (0.8, {LOSS: "7.84532 kPa"}, "friction_loss", 1),  # 800 × 9.80665 × 1 m
        (0.8, {LOSS: "0.8 mH2O"}, "friction_loss", 1),
        (0.8, {"suction.npsha": "39.2266 kPa"}, "npsha", 5),
        (0.8, {"pump.npshr": "4 mH2O"}, "npshr", 4),
        (0.8, {"pump.npshr": "39.2266 kPa"}, "npshr", 5),  # by the liquid
        (1.6, {"pump.npshr": "39.2266 kPa"}, "npshr", 4),  # by cold water, which is lighter
    ],
)
def test_what_depends_on_the_density(gravity, changes, name, expected):
    rated = review({"fluid.specific_gravity": gravity, **changes}).cases[0].points["rated"]
    assert rated[name] == pytest.approx(expected, rel=2e-3)


def test_the_schedule_is_std_unless_given():
    # DN150 STD has a bore of 154.08 mm.
    assert review().cases[0].points["rated"]["velocity"] == pytest.approx(1.490, abs=0.002)


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        (LEVEL, 3, "has no unit"),
        ("duty.runout_flow", 120, "has no unit"),
        (LEVEL, "3 kg/h", "not a unit of length"),
        (LEVEL, "3- m", "sign before it"),
        (LEVEL, "3-4 m", "one number"),
        (LEVEL, "1,2,3 m", "not a number"),
        (LEVEL, "6' 6\"", "not a unit"),
        ("pump.npshr", "3/4 m", "not a unit"),
        ("pump.npshr", "< 3 m", "not a number"),
        ("pump.npshr", "0 m", "above zero"),
        (VAPOR, "5 mPa", "not a unit"),
        ("fluid.viscosity", "5 MPa·s", "not a unit"),
        (SOURCE, "7 bar", "gauge or absolute"),
        ("suction.gauge.pressure", "7 psi", "gauge or absolute"),
        (LOSS, "0.1 barg", "difference"),
        (FLOW, "1,200 m3/h", "1.2 m3/h or 1200 m3/h"),
        ("site.altitude", "2.500 m", "2.5 m or 2500 m"),
        ("pump.speed", "29501/min", "write rpm"),
        (SIZE, "8", "DN or inches"),
        (SIZE, "8 NB", "DN or inches"),
        (SIZE, "11/2 in", "not a standard pipe size"),
        ("pump.nss", 9200, "has no unit"),
        (FLOW, "-5 m3/h", "above zero"),
        (LOSS, "-0.1 m", "negative"),
        ("pump.speed", "99 rpm", "100 rpm"),
        (SOURCE, "-1 bara", "negative"),
        (SOURCE, "-1.05 barg", "below a perfect vacuum"),
        (SOURCE, "31 inHg vacuum", "below a perfect vacuum"),
        ("fluid.temperature", "400 °C", "outside the range"),
    ],
)
def test_what_is_doubtful_or_impossible_is_refused(field, text, cause):
    problem = problem_of(pump({field: text}))
    assert problem.path == field
    assert cause in problem.message
