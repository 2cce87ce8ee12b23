"""`at: range`. NPSHa is 9 − 0.5·(Q/100)², and NPSHr is 2, 3, 3.3 and 5.4 m at 50, 100, 110 and 140 m³/h."""

import pytest

from support import finding, review

SYSTEM = {"duty.runout_flow": None, "duty.minimum_system": {"static_head": "5 m", "friction_head": "5 m"}}


@pytest.mark.parametrize(
    ("changes", "status", "point", "flow"),
    [
        ({}, "pass", "runout", 120),
        ({"duty.runout_flow": None}, "pass", "rated", 100),
        ({"pump.curve.3.npshr": "7.8 m"}, "fail", None, 110),  # 8.395 − 7.8; at runout 8.28 − 7.0
        ({"pump.curve.4.npshr": "9 m"}, "pass", "runout", 120),  # beyond runout, so only 5.2 m is reached
        ({"pump.curve.1.npshr": "9 m"}, "pass", "runout", 120),  # below the lowest operating point
        ({"pump.curve.1.npshr": "9 m", "duty.minimum_flow": "50 m3/h"}, "fail", "minimum", 50),
        ({"pump.curve.1.npshr": "9 m", "duty.normal_flow": "40 m3/h"}, "fail", None, 50),
        ({"duty.minimum_flow": "20 m3/h"}, "pass", "runout", 120),  # below the first NPSHr point
        ({"suction.minimum_level": "3 m"}, "fail", "runout", 120),  # the worst of several
        ({"duty.runout_flow": "141 m3/h"}, "missing", "runout", 141),
        ({"duty.runout_flow": "141 m3/h", "pump.curve.4.npshr": "7.5 m"}, "fail", None, 140),  # 8.02 − 7.5
        (SYSTEM, "missing", "runout", None),  # 14.8 m at the curve's end, where the pump gives 35 m
        (SYSTEM | {"pump.curve.4.npshr": "7.5 m"}, "fail", None, 140),
    ],
)
def test_the_worst_flow_is_reported(changes, status, point, flow):
    found = finding(review(changes, "hi-margin"), "hi-margin/minimum")
    assert (found.status, found.point, found.flow) == (status, point, pytest.approx(flow))


def test_a_dip_in_a_stated_npsha_curve_is_in_the_range():
    points = [{"flow": f"{flow} m3/h", "npsha": f"{npsha} m"} for flow, npsha in ((100, 8), (105, 3.7), (120, 8))]
    found = finding(review({"suction": {"npsha": points}}, "hi-margin"), "hi-margin/minimum")
    assert (found.status, found.flow, found.limit) == ("fail", pytest.approx(105), pytest.approx(3.15 + 0.6))
