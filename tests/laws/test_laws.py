"""A quick run of each law. `python tests/laws/laws.py --plants 20000 --jobs 2` is the long one."""

from collections import Counter

import pytest

from laws import LAWS
from plant import TOPICS

# The plants that each law is given, and the least that it must find to test among them.
RUNS = {
    1: (200, {f"1 {topic}": 15 for topic in TOPICS}),
    2: (100, {"2": 35}),
    3: (80, {"3": 45}),
    4: (60, {"4": 60}),
    5: (60, {"5": 60, "5 on a limit": 20}),
    6: (12, {"6 remedies": 10}),
}


@pytest.mark.parametrize("law", LAWS, ids=lambda law: LAWS[law].__name__)
def test_the_law_holds(law):
    (plants, least), seen = RUNS[law], Counter()
    breaks = [f"seed {seed}, {text}" for seed in range(plants) for text in LAWS[law](seed, seen)]
    assert {name: seen[name] for name in least if seen[name] < least[name]} == {}, "too little was tested"
    assert not breaks, "\n".join([f"To see one: python tests/laws/laws.py --law {law} --show SEED", *breaks])
