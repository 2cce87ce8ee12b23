"""Imports a sheet as a user would, and compares what comes out with the known curves."""

from itertools import pairwise
from pathlib import Path

import yaml

import lookalikes as known
from support import EXAMPLES, run, write

DATASHEET = yaml.safe_load((EXAMPLES / "tender/p-401.yaml").read_text(encoding="utf-8"))
_SIZES = known.SIZES | {"L/s": 1 / 3.6, "gpm": 4.402868, "W": 1000}


def imported(file, *options, datasheet=DATASHEET, code=0):
    """The data, and the YAML's text."""
    options = ("--datasheet", write("p.yaml", datasheet), *options) if datasheet else options
    ran = run("import", file, "-o", "out", "--force", *options)
    assert ran.code == code, ran.err
    text = Path(ran.out.partition("Wrote ")[2].partition(": ")[0]).read_text(encoding="utf-8")
    return yaml.safe_load(text), text


def flat(node, prefix=""):
    found = {}
    for key, value in node.items():
        if key not in ("curve", "read_from", "datasheet"):
            found |= flat(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: str(value)}
    return found


def column(data, name):
    def plain(text):
        figure, unit = text.split()
        return float(figure) / _SIZES[unit]

    return [(plain(point["flow"]), plain(point[name])) for point in data["pump"].get("curve", ()) if name in point]


def value_at(points, flow):
    (q0, y0), (q1, y1) = next(pair for pair in pairwise(points) if pair[0][0] <= flow <= pair[1][0])
    return y0 + (y1 - y0) * (flow - q0) / (q1 - q0)


def assert_follows(data, *names):
    """Within 0.5 %, between the points too; all of the line, and nothing beyond it."""
    assert {key for point in data["pump"].get("curve", ()) for key in point} - {"flow"} == set(names), data
    for name in names:
        points, curve = column(data, name), getattr(known, name)
        start = known.FIRST_NPSHR if name == "npshr" else 0
        assert start - 0.02 <= points[0][0] < start + 0.6 and known.END - 0.6 < points[-1][0] <= known.END + 0.02
        for flow in range(int(start) + 20, 199, 3):
            assert abs(value_at(points, flow) / curve(flow) - 1) < 0.005, (name, flow)
