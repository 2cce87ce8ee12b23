"""Where one datasheet's time goes in a long run with the text report: python benchmarks/stages.py"""

import gc
import time

from speed import datasheet

from reviewer.base.choices import Choices
from reviewer.facts.cases import cases_of
from reviewer.reading.parse import parse
from reviewer.report.people import Text
from reviewer.reviewing.project import load_project
from reviewer.reviewing.review import open_cases, review_cases
from reviewer.rules.judge import judge
from reviewer.units.display import Display
from reviewer.views.style import Style

FILES, REPEATS = 300, 7


def milliseconds(work, items) -> float:
    """For each item, in the best of several runs."""
    best = float("inf")
    for _ in range(REPEATS):
        gc.collect()
        gc.freeze()
        start = time.process_time()
        for item in items:
            work(item)
        best = min(best, time.process_time() - start)
    return 1000 * best / len(items)


def main() -> None:
    project = load_project(Choices(rulesets=("default",)))
    texts = [datasheet(number) for number in range(FILES)]
    trees = [parse(text, "pump.yaml") for text in texts]
    sheets = [open_cases(tree, project)[0].sheet for tree in trees]

    def design_case(sheet):
        return cases_of(sheet, Display("si"), project.rule_figures)[0]

    def reviewed(sheet):
        return review_cases([design_case(sheet)], project, in_brief=True)

    def judged(case):
        return [judge(rule, case) for rule in project.rulebook.rules]

    # A case keeps its facts, so judging it again times the rules alone.
    rules = milliseconds(judged, [design_case(sheet) for sheet in sheets])
    both = milliseconds(lambda sheet: judged(design_case(sheet)), sheets)
    stages = {
        "Parsing, with each value's line": milliseconds(lambda text: parse(text, "pump.yaml"), texts),
        "Validating, units and ranges included": milliseconds(lambda tree: open_cases(tree, project), trees),
        "Facts, with their working": both - rules,
        f"Judging {len(project.rulebook.rules)} rules": rules,
        "Findings and assumptions": milliseconds(reviewed, sheets) - both,
        "Rendering": milliseconds(Text(project, Style(files=FILES)).part, list(map(reviewed, sheets))),
    }
    print("| Stage | ms a datasheet |\n| --- | --- |")
    print(*(f"| {stage} | {taken:.2f} |" for stage, taken in stages.items()), sep="\n")


if __name__ == "__main__":
    main()
