"""What a finding says, and the line that it points at."""

import pytest

import reviewer

from support import finding, pump, review, write

LEVEL = "suction.minimum_level"
TRANSITION = {"fluid": {"specific_gravity": 1, "viscosity": "100 cSt"}, "suction.pipe": {"inside_diameter": "100 mm"}}


@pytest.mark.parametrize(
    ("rule", "changes", "message"),
    [
        (
            "design-margin/runout",
            {LEVEL: "5 m"},
            "At runout (120 m³/h) NPSHa is 4.28 m; 1.2 × NPSHr 4.00 m needs 4.80 m. Short by 0.52 m.",
        ),
        (
            "design-margin/rated",
            {LEVEL: "6.4996 m"},
            "At rated flow (100 m³/h) NPSHa is 5.9996 m; 2 × NPSHr 3.0000 m needs 6.0000 m. Short by 0.0004 m.",
        ),
        (
            "api610-margin/minimum",
            {LEVEL: "3.9 m", "suction.friction_loss": None},
            "At rated flow (100 m³/h) NPSHa is at most 3.90 m; NPSHr 3.00 m + 1 m needs 4.00 m. "
            "Short by at least 0.10 m.",
        ),
        ("design-margin/rated", {LEVEL: None}, "Not checked at rated flow (100 m³/h): needs suction.minimum_level."),
        ("nss/general", {"pump.nss": "11000.4 US"}, "Nss is 11,000.4; it must be at most 11,000. Over by 0.4."),
        ("nss/general", {"service": "condensate"}, "Does not apply: service is condensate."),
        (
            "suction-layout/larger-than-discharge",
            {"pump.discharge_nozzle": "DN150"},
            "Pipe size is 150 mm; it must be above the discharge nozzle, 150 mm. It must not be equal.",
        ),
        (
            "suction-velocity/transition",  # 3.537 m/s × 0.1 m / 100 cSt
            TRANSITION,
            "At rated flow (100 m³/h) Reynolds number is 3,537, above 2,300 and below 4,000. "
            "The flow is neither laminar nor turbulent, so the friction is uncertain.",
        ),
    ],
)
def test_messages(rule, changes, message):
    assert finding(review(changes), rule).message == message


def test_subcooling_gives_the_npsha_at_the_bubble_point():
    assert (
        "would then be 8.50 m"
        in finding(
            review({"suction.source_pressure": "3 barg", "service": "general"}), "consistency/subcooling"
        ).message
    )


def test_a_pass_reports_the_limit_that_was_tested_and_not_a_guard():
    # 998.2 × 9.80665 × 100/3600 × 45 / 0.75 is 16.31 kW, and 125 % of it 20.39 kW.
    found = finding(review({"pump.driver_power": "22 kW"}, "api610-selection"), "api610-selection/driver")
    assert (found.status, found.actual, found.limit, found.unit) == ("pass", 22, pytest.approx(20.39, abs=0.01), "kW")


@pytest.mark.parametrize(
    ("rule", "changes", "text"),
    [
        ("design-margin/rated", {"pump.npshr": "5 m"}, "npshr: 5 m"),
        (
            "service-margin/critical",
            {"critical": True, "pump.npshr": "9 m", "pump.can": {"depth": "1 m", "npshr_at": "eye"}},
            "npshr: 9 m",
        ),
        (
            "consistency/vapor-pressure",
            {
                "fluid.temperature": "90 °C",
                "fluid.vapor_pressure": "0.1 bara",
                "suction.source_pressure": "atmospheric",
            },
            "vapor_pressure: 0.1 bara",
        ),
        ("suction-velocity/maximum", {"suction.pipe.size": "DN100"}, "size: DN100"),
        ("straight-run/minimum", {"suction.straight_run": "2 D"}, "straight_run: 2 D"),
        (
            "suction-layout/throttling",
            {"suction.line": [{"type": "entrance"}, {"type": "globe_valve"}]},
            "- type: globe_valve",
        ),
    ],
)
def test_a_failure_points_at_the_value_to_blame(rule, changes, text):
    path = write("p.yaml", pump(changes))
    found = finding(reviewer.review(path), rule)
    assert (found.status, path.read_text(encoding="utf-8").splitlines()[found.line - 1].strip()) == ("fail", text)
