"""A whole circuit whose figures can be had by hand."""

from math import sqrt

import reviewer

from support import changed


def heads(*points):
    return [{"flow": f"{flow} m3/h", "head": f"{head} m"} for flow, head in points]


def equipment(loss, **more):
    return {"type": "equipment", "loss": f"{loss} m", **more}


# 1 m of the liquid is 10 kPa. With x = Q / 100 m3/h, the system is 20 + 20x², the pump 65 − 20x, and NPSHa 12 − x².
PLANT = {
    "tag": "P-1",
    "service": "chemical",
    "site": {"atmospheric_pressure": "100 kPa"},
    "fluid": {"density": "1019.7162 kg/m3", "vapor_pressure": "10 kPa", "viscosity": "1 cP", "temperature": "20 °C"},
    "duty": {"rated_flow": "100 m3/h"},
    "suction": {
        "source_pressure": "atmospheric",
        "minimum_level": "3 m",
        "friction_loss": "1 m",
        "pipe": {"size": "DN200"},
        "straight_run": "8 D",
    },
    "discharge": {
        "destination_pressure": "atmospheric",
        "level": "23 m",
        "pipe": {"size": "DN150"},
        "line": [equipment(19)],
    },
    "pump": {
        "speed": "1450 rpm",
        "curve": [
            {"flow": "0 m3/h", "head": "65 m"},
            {"flow": "40 m3/h", "head": "57 m", "npshr": "2 m", "efficiency": "50 %"},
            {"flow": "80 m3/h", "head": "49 m", "npshr": "2.5 m", "efficiency": "70 %"},
            {"flow": "110 m3/h", "head": "43 m", "npshr": "3 m", "efficiency": "75 %"},
            {"flow": "150 m3/h", "head": "35 m", "npshr": "4.5 m", "efficiency": "70 %"},
            {"flow": "200 m3/h", "head": "25 m", "npshr": "7 m", "efficiency": "55 %"},
        ],
    },
}
NO_PUMP = {"pump": None}
STATED = {"discharge.line": None, "discharge.friction_loss": "19 m"}


def plant(changes=None):
    return changed(PLANT, changes or {})


def reviewed(changes=None):
    result = reviewer.review(plant(changes))
    assert not result.problems, result.problems
    return result


def case_of(changes=None, name="design"):
    return cases_of(changes)[name]


def cases_of(changes=None):
    return {case.name: case for case in reviewed(changes).cases}


def flow(case, point="operating"):
    return case.points[point]["flow"]


def meets(static, friction, shutoff=65, slope=20):
    """The flow at which shutoff − slope·x = static + friction·x²."""
    return 100 * (sqrt(slope**2 + 4 * friction * (shutoff - static)) - slope) / (2 * friction)


def other(**values):
    return {"cases": [{"name": "other", **values}]}
