"""Checks that what a rule asks to draw can be drawn so."""

from __future__ import annotations

from clearway.errors import Problems
from clearway.language.program import Program
from clearway.language.types import NEVER, ListOf, Quantity, Thing, Type, Words


def check_map_roles(program: Program, problems: Problems) -> None:
    """Otherwise the value would be left off the map without a word."""
    for rule in (rule for module in program.modules.values() for rule in module.rules.values()):
        role, name = rule.definition.draw, rule.definition.name
        if role in (None, "nothing"):
            continue
        if rule.definition.parameters:
            problems.add(name.location, f"'{name}' takes arguments, so it cannot be drawn")
        elif not _suits(rule.type, str(role)):
            problems.add(name.location, f"'{name}' is {rule.type}, which cannot be drawn as '{role}'")


def _suits(type: Type, role: str) -> bool:
    if type is NEVER:
        return True
    if role.startswith("label"):
        return isinstance(type, Quantity) or (role == "label" and isinstance(type, Words))
    if isinstance(type, ListOf):
        return _suits(type.item, role)
    return isinstance(type, Thing) and any(each.name in ("area", "track") for each in (type, *type.stands_for))
