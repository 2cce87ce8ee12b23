"""Random stations against EPANET, solved live. Run with -s to see the errors.

EPANET differs in three ways. Swamee-Jain is close enough to Colebrook for the tolerance to cover. From Re 2,000
to 4,000 it draws a cubic between laminar and turbulent friction, where the product jumps at 2,300: a point that is
beyond the tolerance there must come within it once EPANET is given the product's law. And it extrapolates a curve,
where the product must say that it does not know.
"""

from collections import Counter
from contextlib import chdir
from statistics import median
from typing import NamedTuple

import pytest

import reviewer

from stations import Station
from support import write

STATIONS, TOLERANCE = 215, 0.02
# Only the figures are wanted. With nothing to fail, no time goes on remedies.
RULES = {"name": "figures", "rules": {"flow": {"title": "A flow", "severity": "info", "require": "rated_flow >= 0"}}}
KINDS = (
    *("like pumps", "unlike pumps", "other pump with a branch", "other pump with no branch", "shared header"),
    *("shared main", "booster before", "booster after", "reduced speed", "drive", "Hazen-Williams", "fouling"),
    *("aged and new pipe", "control valve", "viscous", "closed loop", "high level"),
)


class Compared(NamedTuple):
    seed: int
    case: str
    point: str
    kinds: set
    outcome: str
    errors: dict  # against EPANET as it is
    explained: dict  # with the product's friction in transition, if that was needed

    @property
    def where(self):
        return f"Station({self.seed}), {self.case}, {self.point}"


def worst(errors):
    return max(map(abs, errors.values()), default=0)


def errors_of(station, point, level, solved, colebrook=False):
    expected = {"flow": solved.flow, "station_flow": solved.station}
    expected["npsha"] = station.npsha(level, solved, False, colebrook)
    if "fouling" in station.kinds:
        expected["npsha_fouled"] = station.npsha(level, solved, True, colebrook)
    return {name: (point[name] or 0) / value - 1 for name, value in expected.items()}


def compare(station, case, name, speed, level, running):
    point, state = case.points.get(name), (name == "operating", speed, level, running)
    solved, *_ = choices = station.solve(*state)
    if point is None or point["flow"] is None:
        # If any pump would leave its curve, it cannot be told which are the weakest.
        return (
            "off a curve" if max(one.off_curve for one in choices) > 1 - TOLERANCE else "unknown for no reason",
            {},
            {},
        )
    if solved.off_curve > 1 + TOLERANCE:
        return "extrapolated", {}, {}
    if name == "runout" and point["flow"] == case.points["rated"]["flow"] > solved.flow:
        return "raised to rated flow", {}, {}
    if solved.flow < 1e-3 and point["flow"] == 0:
        return "held shut", {}, {}
    errors = errors_of(station, point, level, solved)
    if solved.in_transition and worst(errors) > TOLERANCE:
        return "in transition", errors, errors_of(station, point, level, station.solve(*state, True)[0], True)
    return "compared", errors, {}


def points_of(seed):
    station = Station(seed)
    result = reviewer.review(station.datasheet(), "figures.yaml")
    assert not result.problems, (seed, result.problems)
    cases = {case.name: case for case in result.cases}
    assert set(cases) == {name for name, *_ in station.cases()}, seed
    for name, *state in station.cases():
        is_held = "control valve" in station.kinds or ("drive" in station.kinds and "slow" not in name)
        if not cases[name].points:  # it delivers nothing, so nothing is judged
            assert station.solve(True, *state)[0].flow < 1e-3 or is_held, (seed, name)
            continue
        assert not (is_held and "operating" in cases[name].points), (seed, name)
        for point in ("operating", "runout")[is_held:]:
            yield Compared(seed, name, point, station.kinds, *compare(station, cases[name], point, *state))


@pytest.fixture(scope="module")
def points(tmp_path_factory):
    with chdir(tmp_path_factory.mktemp("epanet")):
        write("figures.yaml", RULES)
        return [point for seed in range(STATIONS) for point in points_of(seed)]


# One test, since each worker that was given another would solve all the stations again.
def test_random_stations_agree_with_epanet(points):
    outcomes = Counter(one.outcome for one in points)
    compared = [one for one in points if one.outcome == "compared"]
    print(dict(outcomes))
    for name in ("flow", "station_flow", "npsha", "npsha_fouled"):
        errors = [abs(one.errors[name]) for one in compared if name in one.errors]
        print(f"{name}: median {median(errors):.3%}, worst {max(errors):.2%}, of {len(errors)}")
    for one in points:
        if one.explained:
            print(f"{one.where}: flow {one.errors['flow']:+.1%} in transition, then {worst(one.explained):.2%}")

    assert not [(one.where, one.outcome) for one in points if one.outcome in ("unknown for no reason", "extrapolated")]
    assert not [(one.where, one.errors) for one in points if worst(one.explained or one.errors) > TOLERANCE]

    assert len(compared) > max(1000, 0.85 * len(points)) and len({one.seed for one in compared}) >= 200
    stations = {kind: len({one.seed for one in compared if kind in one.kinds}) for kind in KINDS}
    assert min(stations.values()) >= 15, stations
    for point in ("operating", "runout"):
        for case in ("design", "1 of", "2 of", "high level", "slow"):
            assert sum(one.point == point and case in one.case for one in compared) >= 50, (point, case)
    assert outcomes["off a curve"] >= 10
