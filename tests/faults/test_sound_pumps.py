"""Sound, ordinary pumps, written as their engineers would write them. Each is accepted."""

from pathlib import Path

import pytest
import yaml

import reviewer

SOUND = Path(__file__).parent / "sound"
# The warnings that each gets. Those marked strict come from released limits, which an engineer may well waive.
WARNINGS = {
    "boiler-feedwater": set(),
    "caustic-transfer": set(),
    "chilled-water": {"suction-velocity/maximum"},  # Strict: 6.7 ft/s is usual in a closed loop.
    "condenser-water": {"suction-velocity/maximum"},  # Strict: 6.1 ft/s is usual from a tower.
    "fire": set(),
    "hotwell-condensate": set(),  # 2.2 m of margin, at a ratio of 1.95, is ample for a can pump.
    "irrigation": set(),
    "lpg-transfer": set(),  # 1.65 m of margin is ample on propane.
    "lube-oil": set(),
    "pressure-booster": {"straight-run/minimum"},  # Only the packager knows the manifold.
    "reflux": {"design-margin/rated"},  # Strict: 2.5 m of margin is a ratio of 1.84.
    "sewage-wet-well": set(),
}


def test_every_pump_is_listed():
    assert {path.stem for path in SOUND.glob("*.yaml")} == set(WARNINGS)


@pytest.mark.parametrize(("name", "expected"), WARNINGS.items(), ids=list(WARNINGS))
def test_a_sound_pump_is_accepted(name, expected):
    path = SOUND / f"{name}.yaml"
    ruleset = yaml.safe_load(path.read_text(encoding="utf-8"))["x-ruleset"]
    review = reviewer.review(path, rulesets=[ruleset])
    raised = {f.rule for f in review.findings if f.status in ("fail", "missing") and f.severity != "info"}
    assert raised == expected
    assert review.verdict == ("accept_with_comments" if expected else "accept")


def test_a_fire_pump_checked_to_overload_lacks_no_data():
    coverage = reviewer.review(SOUND / "fire.yaml", rulesets=["nfpa20"]).coverage
    assert (coverage["cavitation"], coverage["driver"]) == ("pass", "pass")
