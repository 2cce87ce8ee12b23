"""What must be done, and who must do it."""

from collections.abc import Iterator
from typing import NamedTuple

from reviewer.documents.writers.blocks import Block, Grid, Paragraph
from reviewer.rules.results import Remedy
from reviewer.rules.rulebook import Rulebook
from reviewer.tender.queries import asking_for, request_for
from reviewer.views.grouping import Gap, Story
from reviewer.views.view import View, verdict_after

PURCHASER, VENDOR, EITHER = "Purchaser", "Vendor", "Either"


class Action(NamedTuple):
    who: str
    what: str
    why: str = ""
    options: tuple["Action", ...] = ()


def actions_section(view: View, rulebook: Rulebook) -> Iterator[Block]:
    actions = [*_for_failures(view, rulebook), *(_for_gap(gap) for gap in view.gaps if gap.fields)]
    for waiver in view.idle_waivers:
        verb = "Renew or remove" if waiver.state == "lapsed" else "Remove or correct"
        title = rulebook.known[waiver.rule].title if waiver.rule in rulebook.known else waiver.rule
        actions.append(Action(PURCHASER, f"{verb} the waiver for “{title}”.", waiver.message))
    rows = [
        [f"{number}{letter}", one.who, "\n".join(filter(None, (one.what, one.why)))]
        for number, action in enumerate(dict.fromkeys(actions), 1)
        for letter, one in zip(("", *"abcdefghijklmnop"), (action, *action.options), strict=False)
    ]
    yield Grid(["No.", "Who", "Action"], rows, [0.55, 1.15, 9], fine_print=True) if rows else Paragraph("None.")


def _for_failures(view: View, rulebook: Rulebook) -> Iterator[Action]:
    offered: set[str] = set()
    for story in (story for story in view.stories if story.lead.finding.severity != "info"):
        finding, rule = story.lead.finding, rulebook.known[story.lead.finding.rule]
        why = " ".join(filter(None, (finding.message, story.lead.in_cases and f"({story.lead.in_cases})")))
        # The least amount of each kind of change that is enough.
        kinds = {
            remedy.text.split()[0] + str(sorted(remedy.set)): remedy
            for remedy in reversed(view.review.remedies)
            if remedy.set and finding.rule in remedy.clears
        }
        options = [_option(remedy, story, view) for remedy in reversed(kinds.values())]
        if options and all(option.what in offered for option in options):
            continue
        offered.update(option.what for option in options)
        if len(options) > 1:
            parties = {option.who for option in options}
            aim = "Increase the NPSH margin" if finding.detail.of_margin else f"Meet “{rule.title}”"
            yield Action(
                EITHER if len(parties) > 1 else min(parties), f"{aim}. One of these is enough:", why, (*options,)
            )
        elif options:
            yield options[0]._replace(why=why)
        elif finding.detail.of_pump and not finding.detail.of_margin:
            yield Action(VENDOR, request_for(rule), why)
        else:
            yield Action(PURCHASER, rule.model.advice or "Correct the design, or justify the deviation.", why)


def _option(remedy: Remedy, story: Story, view: View) -> Action:
    is_vendors = all(path.startswith("pump.") for path in remedy.set or ())
    left = [one for one in story.also if one.finding.severity != "info" and one.finding.rule not in remedy.clears]
    larger = next(
        (
            one
            for one in view.review.remedies
            if one.is_larger and one.set and one is not remedy and one.set.keys() == (remedy.set or {}).keys()
        ),
        None,
    )
    more = "A warning on the margin remains." * bool(left)
    if larger:
        more = f"To clear the warnings too: {larger.amount}.{verdict_after(larger)}"
    return Action(VENDOR if is_vendors else PURCHASER, remedy.text + verdict_after(remedy), more)


def _for_gap(gap: Gap) -> Action:
    why = " ".join([*gap.reasons, *([f"({gap.in_cases})"] if gap.in_cases else [])])
    if "pump.read_from.confirmed" in gap.fields:
        return Action(PURCHASER, "Check the figures against the original sheet, and confirm them.", why)
    labels = " and the ".join(gap.labels)
    who = VENDOR if all(field.startswith("pump.") for field in gap.fields) else PURCHASER
    if gap.is_doubt:
        return Action(who, f"Confirm or correct the {labels}.", why)
    asked = " ".join(dict.fromkeys(asking_for(gap.needs))) if who == VENDOR else ""
    return Action(who, asked or f"Give the {labels}.", "" if asked else why)
