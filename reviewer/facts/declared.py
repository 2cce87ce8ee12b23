"""The facts that fields declare for themselves, with `about(..., fact="name")`."""

from functools import partial

from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import FIELDS
from reviewer.facts.core.catalogue import define
from reviewer.facts.core.convert import absolute_pressure, as_flow, stated_head
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case, Scope
from reviewer.facts.pump.pump import running
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Quantity

# For what has no unit. The only such quantity is a nominal size.
_KINDS = {bool: Kind.FLAG, int: Kind.COUNT, Quantity: Kind.BORE}


def _as_stated(field: str, label: str, kind: Kind, case: Case) -> Fact:
    stated = case.stated(field)
    if stated and kind is Kind.LENGTH:
        return stated_head(case, field, label)
    if stated and kind is Kind.FLOW:
        return as_flow(stated.value, stated.path, case)
    return absolute_pressure(case, field) if kind is Kind.PRESSURE else case.given(field)


def _at_speed(field: str, scope: Scope) -> Fact:
    return running(scope).stated(field)


for _field, _shape in FIELDS.items():
    if _shape.fact:
        _label, _kind = in_sentence(_shape.label), _shape.kind or _KINDS.get(_shape.scalar, Kind.TEXT)
        _moves = _shape.moves not in ("", "no")
        define(
            _shape.fact,
            f"{_label}: yes" if _kind is Kind.FLAG else _label,
            _kind,
            partial(_at_speed, _field) if _moves else partial(_as_stated, _field, _label, _kind),
            f"`{_field}`, {'at the running speed' if _moves else 'as stated'}. {_shape.description}",
            if_not=f"{_label}: no",
            choices=_shape.choices,
            per_point=_moves,
            of_pump=_field.startswith("pump."),
        )
