"""Times `pump-review check` beside check-jsonschema, as whole processes: python benchmarks/speed.py

Run it in the environment of `pip install ".[dev]"`, with the computer otherwise idle.
"""

import argparse
import compileall
import math
import os
import platform
import random
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from importlib.metadata import version
from pathlib import Path

import yaml

SCHEMA = Path(__file__).resolve().parent.parent / "schemas" / "datasheet.schema.json"
TOOLS = Path(sysconfig.get_path("scripts"))
LIQUIDS = [("water", 20, 70, "water"), ("water", 100, 130, "boiler_feedwater"), ("propane", 10, 45, "hydrocarbon")]
LIQUIDS += [("toluene", 20, 60, "chemical"), ("methanol", 5, 35, "chemical")]
SIZES = [50, 80, 100, 150, 200, 250, 300, 350, 400, 450, 500]
LINE = """  line:
    - {{type: entrance}}
    - {{type: pipe, length: {length:.1f} m}}
    - {{type: elbow_90_long, count: {elbows}}}
    - {{type: gate_valve}}
    - {{type: strainer, loss: 0.02 bar, fouled_loss: 0.04 bar}}
    - {{type: pipe, length: {run:.1f} m}}
"""


def datasheet(number: int) -> str:
    """Odd ones have a line, and even ones a stated friction. Some pass and some do not."""
    pick = random.Random(number)
    liquid, coldest, hottest, service = pick.choice(LIQUIDS)
    flow, head, npshr = pick.uniform(20, 700), pick.uniform(20, 150), pick.uniform(2, 5)
    size = next(dn for dn in SIZES if flow / 3600 / (0.785 * (dn / 1000) ** 2) < 1.5)
    is_saturated = service in ("boiler_feedwater", "hydrocarbon")
    text = f"""tag: P-{number}
service: {service}
fluid: {{name: {liquid}, temperature: {pick.uniform(coldest, hottest):.0f} °C}}
duty: {{rated_flow: {flow:.1f} m3/h, rated_head: {head:.1f} m, runout_flow: 118 %}}
suction:
  source_pressure: {"saturated" if is_saturated else "atmospheric"}
  minimum_level: {pick.uniform(6, 14) if is_saturated else pick.uniform(-2, 5):.1f} m
  pipe: {{size: DN{size}}}
"""
    if number % 2:
        text += LINE.format(length=pick.uniform(4, 25), elbows=pick.randint(1, 4), run=size * 0.007)
    else:
        text += f"  friction_loss: {pick.uniform(0.2, 1):.2f} m\n  straight_run: {pick.randint(4, 10)} D\n"
    stages = math.ceil(head / (1475 * (flow / 3600) ** 0.5 / 30) ** (4 / 3))  # so that its efficiency can be believed
    text += (
        f"pump:\n  speed: 1475 rpm\n  stages: {stages}\n  curve:\n    - {{flow: 0 m3/h, head: {1.2 * head:.1f} m}}\n"
    )
    for share in (0.4, 0.6, 0.8, 1.0, 1.15, 1.3):
        text += (
            f"    - {{flow: {share * flow:.1f} m3/h, head: {(1.2 - 0.2 * share**2) * head:.1f} m, "
            f"npshr: {(0.6 + 0.4 * share**3) * npshr:.2f} m, efficiency: {78 - 50 * (share - 1.03) ** 2:.1f} %}}\n"
        )
    return text


def station(with_circuit: bool) -> str:
    """Three pumps at two levels: with a discharge line that ages, or with a stated head and system."""
    data = yaml.safe_load((SCHEMA.parents[1] / "examples" / "wet-well.yaml").read_text(encoding="utf-8"))
    data["suction"] |= yaml.safe_load(LINE.format(length=6, elbows=2, run=2)) | {
        "submerged": None,
        "pipe": {"size": "10 in"},
    }
    if not with_circuit:
        del data["discharge"]
        data["duty"] |= {"rated_head": "77 ft", "minimum_system": {"static_head": "55 ft", "friction_head": "17 ft"}}
    return yaml.safe_dump(data)


def circuit_seconds(folder: Path, repeats: int, many: int) -> None:
    for count in (1, many):
        files = {
            with_circuit: [f"station-{with_circuit}-{n}.yaml" for n in range(count)] for with_circuit in (True, False)
        }
        for with_circuit, names in files.items():
            for name in names:
                (folder / name).write_text(station(with_circuit), encoding="utf-8")
        pairs = [[ours(names, folder)[0] for names in files.values()] for _ in range(repeats)]
        full, stated = (statistics.median(times) for times in zip(*pairs, strict=True))
        print(
            f"{count:,} of three pumps: {full:.2f} s with a circuit, {stated:.2f} s without; {full / stated:.1f} times."
        )


def pump_list(rows: int) -> str:
    pick, lines = random.Random(0), ["Tag,Liquid,Temperature (°C),Flow (m3/h),Head (m),NPSHa (m),NPSHr (m),Speed (rpm)"]
    for number in range(rows):
        figures = (pick.uniform(*ends) for ends in ((10, 90), (5, 900), (20, 200), (2, 14), (1, 5)))
        lines.append(f"P-{number},water,{','.join(f'{figure:.1f}' for figure in figures)},2950")
    return "\n".join(lines)


def list_seconds(rows: int, folder: Path, repeats: int) -> float:
    (folder / "list.csv").write_text(pump_list(rows), encoding="utf-8")
    return statistics.median(ours(["list.csv"], folder, "--ruleset", "screening")[0] for _ in range(repeats))


def timed(command: list[str], folder: Path, codes: tuple[int, ...]) -> tuple[float, float, str]:
    """Seconds, the largest process's peak in MB (0 on Windows), and the output."""
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=subprocess.STDOUT)
        peak = 0.0
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        process.wait()
        seconds = time.perf_counter() - start
        output.seek(0)
        text = output.read().decode("utf-8", "replace")
    if process.returncode not in codes:
        sys.exit(f"{command[0]} exited {process.returncode}:\n{text[-2000:]}")
    return seconds, peak, text


def ours(files: list[str], folder: Path, *options: str) -> tuple[float, float, str]:
    return timed([str(TOOLS / "pump-review"), "check", *options, *files], folder, (0, 1))


def peer(files: list[str], folder: Path) -> float:
    return timed([str(TOOLS / "check-jsonschema"), "--schemafile", str(SCHEMA), *files], folder, (0,))[0]


def side_by_side(label: str, runs: list[list[str]], folder: Path, *options: str) -> float:
    pairs = [(ours(files, folder, *options)[0], peer(files, folder)) for files in runs]
    own, other = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"| {label} | {own:.2f} s | {other:.2f} s | {own / other:.2f} |", flush=True)
    return own


def main() -> None:
    compileall.compile_dir(Path(__file__).parents[1] / "reviewer", quiet=1)  # as pip has done for the peer
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--singles", type=int, default=21, help="datasheets of each kind that are timed one by one")
    parser.add_argument("--many", type=int, default=1000, help="datasheets in a run; ten times as many follow")
    parser.add_argument("--repeats", type=int, default=3, help="of each large run")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder, names = Path(name), [f"p{number}.yaml" for number in range(10 * options.many)]
        for number, file in enumerate(names):
            (folder / file).write_text(datasheet(number), encoding="utf-8")
        print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores;")
        print(f"check-jsonschema {version('check-jsonschema')}. Medians; the tools take turns.\n")
        ours(names[:2], folder), peer(names[:2], folder)  # so that both have their bytecode
        print("| Work | pump-review | check-jsonschema | Ratio |\n| --- | --- | --- | --- |")
        singles, many = [[file] for file in names[: 2 * options.singles]], names[: options.many]
        side_by_side("One datasheet with stated friction", singles[::2], folder)
        side_by_side("One datasheet with a line", singles[1::2], folder)
        base = side_by_side(f"{len(many):,} datasheets", [many] * options.repeats, folder)
        side_by_side("The same, as JSON with remedies", [many] * options.repeats, folder, "--format", "json")
        runs = [ours(["."], folder) for _ in range(options.repeats)]
        seconds, peak = statistics.median(run[0] for run in runs), max(run[1] for run in runs)
        print(
            f"\n{len(names):,} datasheets: {seconds:.1f} s, {seconds / base:.1f} times as long; {peak:.0f} MB at most."
        )
        print(*(line for line in runs[0][2].splitlines() if " files: " in line))
        short, long = (list_seconds(rows, folder, options.repeats) for rows in (len(many), len(names)))
        print(
            f"A list of {len(many):,} rows: {short:.1f} s; of {len(names):,}: {long:.1f} s, {long / short:.1f} times."
        )
        circuit_seconds(folder, 2 * options.repeats + 1, len(many) // 5)


if __name__ == "__main__":
    main()
