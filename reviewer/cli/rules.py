"""`rules`."""

import sys

import click

from reviewer.base.choices import Choices
from reviewer.base.problems import Place, quote, refusal, suggestion
from reviewer.cli.options import say, show, terminal_style, with_choices


@click.command()
@click.argument("name", metavar="[ID]", required=False)
@click.option("--test", metavar="FILE", help="Run the cases in NAME.cases.yaml beside a ruleset; exit 1 on a mismatch.")
@click.option("--list", "on_offer", is_flag=True, help="List the rulesets on offer, and when to choose each.")
@with_choices()
def rules(name: str | None, test: str | None, on_offer: bool, choices: Choices) -> None:
    """List the rules in force, explain one, or test a ruleset."""
    from reviewer.reading.tree import fold
    from reviewer.reviewing.project import load_project
    from reviewer.views.render import Renderer
    from reviewer.views.rule_view import RuleView

    if test:
        sys.exit(_test(test))
    if on_offer:
        _list()
        return
    project = load_project(choices)
    rulebook, renderer = project.rulebook, Renderer("txt", project.templates, terminal_style())
    if name is None:
        views = [RuleView(rule) for rule in rulebook.rules]
        off = [rule.id for rule in rulebook.known.values() if rule.is_off]
        width = max((len(view.id) for view in views), default=0)
        show(renderer.render("rules", rules=views, off=off, width=width, rulesets=", ".join(rulebook.named)))
        return
    known = {**project.other_rules, **rulebook.known}
    found = [rule for rule in known.values() if fold(name) in (fold(rule.id), fold(rule.id.partition("/")[0]))]
    if not found:
        raise refusal(Place("pump-review rules"), f"There is no rule {quote(name)}.{suggestion(name, known)}")
    for rule in found:
        in_force = "" if rule in rulebook.rules else "\n  It is not in force.\n"
        show(renderer.render("rule", rule=RuleView(rule)) + in_force + "\n" * (rule is not found[-1]))


def _list() -> None:
    from reviewer.rules.plugins import installed
    from reviewer.rules.rulebook import builtin_names, load_rulebook

    names = dict.fromkeys(["default", *builtin_names(), *installed().rulesets])
    models = {name: load_rulebook([name]).rulesets[-1].model for name in names}
    width = max(map(len, names))
    whole = [name for name in names if models[name].choose or name in installed().rulesets]
    parts = [name for name in names if name not in whole]
    for heading, group in (("Choose one with --ruleset", whole), ("Parts of those, for a house ruleset", parts)):
        say(f"{heading}:")
        for name in group:
            say(f"  {name.ljust(width)}  {models[name].choose or models[name].title or ''}")


def _test(name: str) -> int:
    from reviewer.batch.rule_cases import run_cases

    results = list(run_cases(name))
    wrong = [result for result in results if result.got != result.expected]
    for result in wrong:
        say(f"{result.place}  {result.case}: {result.rule} is {result.got}, expected {result.expected}")
        say(f"    {result.message}")
    say(f"{len(results) - len(wrong)} as expected, {len(wrong)} not.")
    return 1 if wrong else 0
