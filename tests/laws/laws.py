"""What must hold of every review, tried on true plants. Run this file for a long search; --help has the options.

A law takes a seed and returns its breaks, each as "kind: detail". It counts what it had to test in `seen`.
"""

import argparse
import random
import re
import sys
import time
from collections import Counter, defaultdict
from dataclasses import replace
from functools import cache, partial
from math import isclose
from multiprocessing import Pool

import yaml

from reviewer.base.choices import Choices
from reviewer.base.problems import InputError
from reviewer.reading.tree import tree_of
from reviewer.remedies.solve import remedies_for
from reviewer.reviewing.project import load_project
from reviewer.reviewing.review import open_cases, review_cases

from plant import AIR, END, GREY, TOPICS, Case, State, draw
from writing import PLANTS, STYLES, left_out, q, respelt, write

PASSED = ("pass", "comments")
# What the file leaves out and the plant breaks, and a word of the assumption that must then be listed.
WORDS = {
    "runout": "runout",
    "head needed": "rated head",
    "static head": "static head",
    "friction": "friction",
    "liquid of the power": "power",
    "liquid of the head": "stated head",
    "density": "density",
    "vapor pressure": "vapour pressure",
    "maximum pressure": "suction pressure",
}
shown = None  # for --show, a list of every datasheet that is reviewed and every plant that is written


@cache
def project():
    return load_project(Choices())


def datasheet(p, style="whole", out=frozenset()):
    if shown is not None:
        shown.append(p)
    return write(p, style, out)


def cases_of(sheet):
    if shown is not None:
        shown.append(sheet)
    return open_cases(tree_of(sheet, "p"), project())


def reviewed(sheet):
    return review_cases(cases_of(sheet), project(), in_brief=True)


def unstated(state, topic, style, out):
    """The figures that the file leaves out, and that make this state differ from what the file says."""
    p, case = state.p, state.case
    design = State(p, Case(), 0, p.pumps)
    moved = state.static + state.above != design.static
    thickened, tripped = state.viscosity != design.viscosity, state.running < p.pumps
    differs, of_flow = moved or thickened or case.speed, topic in ("cavitation", "driver")
    # A stated system shows what another level, source pressure or speed does. It hides only the highest system.
    is_shown = style == "system" and not (case.warmer or thickened)
    lift = state.above - p.high  # it is drawn at the high level
    is_shut = state.lowest(0) + lift > (1 + GREY["duty"]) * state.pump.head(0)
    is_low = state.meets(lambda flow: state.lowest(flow) + lift) < 0.88 * p.rated
    falls_short = is_shown and (is_shut if state.slowed else is_low)
    is_near = state.pump.head(p.rated) >= 0.97 * state.highest(p.rated)  # the flow then turns on the system's slope
    standing = State(p.but(relief=0), case, state.above, state.running).strains()["pressure"]
    is_older = style != "whole" and topic != "pressure"
    found = {
        "runout": style == "runout" and of_flow and (differs or tripped),
        "head needed": style != "whole" and topic == "duty" and (differs or is_near) and not falls_short,
        "static head": is_older and not is_shown and (moved or case.speed),
        # Only in thin liquids is friction close to the square of the flow.
        "friction": is_older and (thickened or (style == "system" and p.viscosity * p.density > 1e4)),
        "liquid of the power": topic == "driver" and "water power" in out and state.pump.b > 1,
        "liquid of the head": topic == "duty" and "flattering head" in out and state.pump.b > 1,
        "density": "density" in out and case.warmer,
        "vapor pressure": "vapor pressure" in out and case.warmer,
        "maximum pressure": "maximum pressure" in out and topic == "pressure" and standing <= 1 + GREY[topic],
    }
    return [name for name, applies in found.items() if applies]


def unexcused(p, style, out, review):
    """For each topic, the first state that truly fails it with no listed assumption to blame."""
    assumed, found = " ".join(review.assumptions).lower(), {}
    for state in p.states():
        for topic, strain in state.strains().items():
            if strain <= 1 + GREY[topic]:
                continue
            lacking = unstated(state, topic, style, out)
            # A topic may go unchecked only if the file lacks something that its failure turns on.
            is_beyond_file = review.coverage[topic] == "not_checked" and (lacking or out - set(PLANTS))
            if not (is_beyond_file or any(WORDS[one] in assumed for one in lacking)):
                name = state.case.name + " transient" * state.case.transient + " high" * bool(state.above)
                found.setdefault(topic, (name + " trip" * (state.running < p.pumps), strain))
    return found


def no_false_pass(seed, seen):
    p, r = draw(seed), random.Random(f"1 {seed}")
    failing = [topic for topic, strain in p.strains().items() if strain > 1 + GREY[topic]]
    if not failing:
        return []
    seen.update(["1", *(f"1 {topic}" for topic in failing)])
    breaks = []
    for style in r.sample(STYLES, 2):
        out = left_out(r)
        review = reviewed(datasheet(p, style, out))
        for topic, (where, strain) in unexcused(p, style, out, review).items():
            if (shown_as := review.coverage[topic]) not in ("fail", "missing"):
                kind = f"{topic} {'passes' if shown_as in PASSED else 'is not checked'}, {style}, {where}"
                breaks.append(f"{kind}: strain {strain:.2f}, {p.kind}, {sorted(out)}")
    return breaks


def has_room(p):
    for state in p.states():
        pump, runout, least = state.pump, state.meets(state.lowest), state.meets(state.highest)
        flow, strains = max(runout, p.rated), state.strains()
        spare = pump.head(p.rated) - state.highest(p.rated) - (0.7 * state.per_bar if p.kv else 0)
        delivers = state.meets(lambda q, s=state: s.highest(q) + (0.7 * s.per_bar if p.kv else 0)) > 0.5 * pump.bep
        if not (
            state.npsha(flow) > 1.6 * pump.npshr(flow) + 1
            and (state.slowed or spare > 0.01 * p.head)
            and delivers
            # A drive that must slow down very far leaves the rated flow far beyond the BEP.
            and (not p.drive or pump.head(1.4 * pump.bep) * (p.rated / 1.4 / pump.bep) ** 2 < state.lowest(p.rated))
            and 0.5 * pump.bep < least <= flow < 1.5 * pump.bep
            and max(strains["driver"], strains["pressure"]) < 0.7
            and pump.b < 30
            and p.outlet > 0  # or the line would siphon
        ):
            return False
    return True


def no_false_alarm(seed, seen):
    p = draw(seed, roomy=True)
    if p.kv:  # the valve's allowance is part of the duty
        p.outlet -= 0.7 * max(state.per_bar for state in p.states())
    if not has_room(p):
        return []
    seen["2"] += 1
    # A colder liquid's vapour pressure cannot matter if the design's would leave room.
    is_idle = p.source and all(case.warmer <= 0 for case in p.cases) and has_room(p.but(volatility=0))
    out = {"vapor pressure"} if is_idle and any(case.warmer for case in p.cases) else set()
    review = reviewed(datasheet(p, out=out))
    if review.verdict.startswith("accept"):
        return []
    errors = [one for one in review.findings if one.severity == "error" and one.status in ("fail", "missing")]
    return [f"{review.verdict}, {one.rule}: {one.case}, {one.message}" for one in errors[:1]] or [f"{review.verdict}: "]


def as_design(p, case):
    """The plant whose design is that case."""
    state, speed = State(p, case, 0, p.pumps), case.speed or 1
    p = p.but(cases=(), density=state.density, vapor=state.vapor, viscosity=state.viscosity, level=state.level)
    p = p.but(
        source=p.source and state.source, temperature=p.temperature + case.warmer, high=p.high and p.high - case.level
    )
    return p.but(bep=p.bep * speed, head=p.head * speed**2, rpm=p.rpm * speed, drive=None if case.speed else p.drive)


def a_case_is_a_datasheet(seed, seen):
    p = draw(seed)
    if not p.cases:
        return []
    case = p.cases[0]
    alone = as_design(p, case)
    state = next(alone.states())
    if case.speed and state.meets(state.lowest) < 1.02 * p.rated:  # the file would have to ask for another flow
        return []
    seen["3"] += 1
    within = next(one for one in cases_of(datasheet(p.but(cases=(case,)))) if one.name == case.name).points()
    own = cases_of(datasheet(alone))[0].points()
    # A speed moves the rated flow, and NPSHr follows it cautiously on purpose.
    names = ("flow", "npsha", "head", "power") + (() if case.speed else ("npshr", "speed", "system_head"))
    for point in ("runout",) if case.speed else ("rated", "operating", "runout"):
        for name in names:
            a, b = (points[point][name].value if point in points else None for points in (within, own))
            if (a is None) != (b is None) or (a is not None and not isclose(a, b, rel_tol=2e-3, abs_tol=1e-6)):
                return [f"{case.name}, {name} at {point}: {a} as a case, {b} as a file"]
    return []


def worse_is_never_better(seed, seen):
    p, r = draw(seed, failing=0.4), random.Random(f"4 {seed}")
    style, out, by = r.choice(STYLES), left_out(r), r.choice([0.002, 0.05, 0.3])
    out -= {"pressure of the cases"}  # such a file contradicts itself, and a higher pressure may end that
    hotter = p.but(vapor=State(p, Case(warmer=20 * by), 0, 1).vapor, temperature=p.temperature + 20 * by)
    change, topic, worse = r.choice(
        [
            ("lower level", "cavitation", p.but(level=p.level - 5 * by)),
            ("hotter", "cavitation", hotter),
            ("smaller driver", "driver", p.but(driver=p.driver * (1 - by))),
            ("higher pressure", "pressure", p.but(relief=max(p.relief, AIR) * (1 + by))),
        ]
    )
    before, after = (reviewed(datasheet(one, style, out)) for one in (p, worse))
    seen["4"] += 1
    if topic != "cavitation":
        was, now = before.coverage[topic], after.coverage[topic]
        better = (was == "fail" and now != "fail") or (was == "missing" and now in PASSED)
        return [f"{change}, {was} becomes {now}: {style}, {sorted(out)}"] if better else []
    for old, new in zip(before.operating_cases, after.operating_cases, strict=True):
        a, b = old.points().get("rated"), new.points().get("rated")
        if a and b and a["flow"].value == b["flow"].value:
            name = "margin" if a["speed"].value == b["speed"].value else "npsha"
            if a[name].known and b[name].known and b[name].value > a[name].value + 1e-3:
                return [f"{change}, more {name}: {old.name}, {style}, {sorted(out)}"]
    return []


def on_the_limits(sheet):
    """With the driver and the casing exactly as strong as the review finds that they must be."""
    cases = cases_of(sheet)
    powers = [point["power"].value for case in cases for point in case.points().values()]
    power, pressure = max(filter(None, powers), default=0), cases[0]["highest_discharge_pressure"].value
    limits = {"driver_power": f"{power / 1e3:.13f} kW"} if power else {}
    limits |= {"mawp": f"{pressure / 1e5:.13f} barg"} if pressure and pressure > 0 else {}
    return sheet | {"pump": sheet["pump"] | limits}


def spelling_does_not_matter(seed, seen):
    r = random.Random(f"5 {seed}")
    sheet = datasheet(draw(seed), r.choice(STYLES), left_out(r) if r.random() < 0.5 else set())
    if r.random() < 0.5:
        sheet = on_the_limits(sheet)
        seen["5 on a limit"] += 1
    seen["5"] += 1
    a, b = (
        {(f.rule, f.case, f.status, f.severity) for f in reviewed(one).findings} for one in (sheet, respelt(sheet, r))
    )
    return [f"{rule}: {case}, no longer {status}" for rule, case, status, _ in sorted(a - b)[:1]]


def mended(p, remedy):
    """The plants that someone who follows the remedy's words may build."""
    text, values = remedy.text, remedy.set

    def number(pattern):
        return float(re.search(pattern.replace("#", r"(\d[\d,]*\.?\d*)"), text)[1].replace(",", ""))

    if "Raise the minimum level" in text or "ower the pump" in text:
        by = number("by # m")
        raised = p.but(level=p.level + by, high=max(p.high - by, 0))
        lowered = p.but(level=p.level + by, outlet=p.outlet + by)
        return [raised] * ("Raise the minimum level" in text) + [lowered] * ("ower the pump" in text)
    if text.startswith("Raise the vessel's pressure"):
        by, moved = number("by # bar"), "suction.source_pressure" in values
        own = [f"cases.{index}.suction.source_pressure" in values for index in range(len(p.cases))]
        cases = [
            replace(c, source=c.source + by * (o - moved)) if c.source else c for c, o in zip(p.cases, own, strict=True)
        ]
        return [p.but(source=p.source + by * moved, cases=tuple(cases))]
    if text.startswith(("Enlarge", "Lengthen")):
        sizes = {"suction_size": "suction.pipe.size", "main_size": "discharge.pipe.size"}
        p = p.but(**{name: int(values[path][2:]) for name, path in sizes.items() if path in values})
        return [p.but(suction_length=float(values.get("suction.line.1.length", q(p.suction_length, "m")).split()[0]))]
    if text.startswith("Use a pump with"):
        return [p.but(npshr=p.npshr * (1 - number("# % less") / 100))]
    if text.startswith("Hold the flow") or (text.startswith("Limit the flow") and "costs" not in text):
        return [p.but(limit=number("# m³/h"))]
    if text.startswith("Limit the flow"):
        flow, loss = number("# m³/h"), number("# m at rated")
        needed = max(state.pump.head(flow) - state.lowest(flow) for state in p.states()) * (p.rated / flow) ** 2
        return [p.but(orifice=min(loss, max(needed, 0)) if "up to" in text else loss)]
    raise NotImplementedError(f"The simulator cannot apply this: {text}")


def short_of_npsh(seed, r):
    """With little to spare elsewhere, which is where a remedy has most to break. Few cases, since each is costly."""
    p = draw(seed, failing=0.05)
    p = p.but(cases=p.cases[:1], high=0) if p.pumps == 1 else p.but(cases=(), high=0)
    by = min(state.npsha(flow := state.meets(state.lowest)) - state.pump.npshr(flow) for state in p.states())
    by += r.uniform(-0.3, 3)
    if p.source:
        most = min(min(by / s.per_bar, 0.9 * (s.source - s.vapor)) / s.vapor for s in p.states())
        p.vapor *= 1 + max(most, 0)
    else:
        p.level, p.outlet = p.level - by, p.outlet - by
    p.relief = p.relief and max(state.source for state in p.states())
    loads = p.strains()
    p.driver *= max(loads["driver"], 0.1) / r.choice([0.8, 0.98, 0.98])
    p.mawp *= max(loads["pressure"], 0.1) / r.choice([0.7, 0.7, 0.997])
    return p


def a_proved_remedy_works(seed, seen):
    r = random.Random(f"6 {seed}")
    p, style = short_of_npsh(seed, r), r.choice([*STYLES, "runout"])
    if any(state.meets(state.lowest) > 0.999 * END * state.pump.bep for state in p.states()):
        return []  # the simulator's pump stops there, and not where it meets its system
    sound = {topic for topic, strain in p.strains().items() if strain < 1 - GREY[topic]}
    review = reviewed(datasheet(p, style))
    sound -= {topic for topic in sound if review.coverage[topic] in ("fail", "missing")}  # no remedy claims those
    topics, breaks = {rule.id: rule.topic for rule in project().rulebook.rules}, []
    seen["6"] += 1
    for remedy in (one for one in remedies_for(review, project()) if one.set):
        seen["6 remedies"] += 1
        claimed = {topics[rule] for rule in remedy.clears}
        for after in mended(p, remedy):
            for topic, (where, strain) in unexcused(after, style, set(), review).items():
                if topic in sound | claimed:
                    kind = (
                        f"{' '.join(remedy.text.split()[:3])}, {topic} {'breaks' if topic in sound else 'still fails'}"
                    )
                    breaks.append(f"{kind}, {style}: {where}, strain {strain:.2f}, {remedy.text} {remedy.clears}")
    return breaks


LAWS = {
    1: no_false_pass,
    2: no_false_alarm,
    3: a_case_is_a_datasheet,
    4: worse_is_never_better,
    5: spelling_does_not_matter,
    6: a_proved_remedy_works,
}


def examine(seed, only=None):
    """One plant's breaks by law, what they had to test, and the CPU seconds. Costly laws take turns."""
    seen, breaks, start = Counter(), [], time.process_time()
    for law in [only] if only else [1, 2 + seed % 4] + [6] * (seed % 21 == 0):
        try:
            breaks += [(law, seed, text) for text in LAWS[law](seed, seen)]
        except InputError as error:
            breaks.append((law, seed, f"invalid: {error.problems[0].message}"))
    return breaks, seen, time.process_time() - start


def show(seed, only):
    global shown
    shown = []
    breaks = examine(seed, only)[0]
    for sheet in (one for one in shown if isinstance(one, dict)):
        print(
            "---",
            yaml.safe_dump(sheet, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120),
            sep="\n",
        )
    for p in {repr(one): one for one in shown if not isinstance(one, dict)}.values():
        print(f"# {p}")
        for s in p.states():
            flows = f"runs at {s.meets(s.highest):.1f} to {s.meets(s.lowest):.1f} m3/h"
            strains = ", ".join(f"{topic} {s.strains()[topic]:.3f}" for topic in TOPICS)
            print(f"#   {s.case.name}, level {s.level:.2f} m, {s.running} running: {flows}; {strains}")
    print(*(f"# Law {law}: {text}" for law, _, text in breaks), sep="\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plants", type=int, default=1000)
    parser.add_argument("--start", type=int, default=0, help="the first seed")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--law", type=int, choices=LAWS, help="this law alone, on every plant")
    parser.add_argument("--show", type=int, metavar="SEED", help="print its datasheets and the truth; over 1 fails")
    options = parser.parse_args()
    if options.show is not None:
        return show(options.show, options.law)
    seeds, one = range(options.start, options.start + options.plants), partial(examine, only=options.law)
    if options.jobs > 1:
        with Pool(options.jobs) as pool:
            results = pool.map(one, seeds, chunksize=25)
    else:
        results = list(map(one, seeds))
    kinds = defaultdict(list)
    for law, seed, text in (found for breaks, _, _ in results for found in breaks):
        kind, detail = text.split(": ", 1)
        kinds[law, kind].append((seed, detail))
    for (law, kind), found in sorted(kinds.items()):
        print(f"Law {law}, {kind}: {len(found)}, seeds", *list(dict(found))[:8], f"\n    {found[0][1]}")
    seen = sum((seen for _, seen, _ in results), Counter())
    print("Examined, by law:", ", ".join(f"{name}: {count}" for name, count in sorted(seen.items())))
    print(f"{sum(map(len, kinds.values()))} breaks; {1000 * sum(r[2] for r in results) / len(seeds):.0f} ms a plant")
    return int(bool(kinds))


if __name__ == "__main__":
    sys.exit(main())
