"""Checks that what a rule asks to draw can be drawn so."""

from __future__ import annotations

from clearway.errors import Problems
from clearway.language.program import Program
from clearway.language.types import NEVER, ListOf, Quantity, Thing, Type, Words, fits
from clearway.language.units import Unit

HEIGHT_ROLES = ("surface", "altitude")


def check_map_roles(program: Program, problems: Problems) -> None:
    """Otherwise the value would be left off the map without a word."""
    for rule in (rule for module in program.modules.values() for rule in module.rules.values()):
        role, name = rule.definition.draw, rule.definition.name
        if role in (None, "nothing"):
            continue
        takes = [str(type) for type in rule.parameter_types.values()]
        if role in HEIGHT_ROLES and takes not in ([], [str(program.types["position"])]):
            problems.add(name.location, f"to be drawn as '{role}', '{name}' must take one position or nothing")
        elif takes and role not in HEIGHT_ROLES:
            problems.add(name.location, f"'{name}' takes arguments, so it cannot be drawn")
        elif not _suits(rule.type, str(role)):
            problems.add(name.location, f"'{name}' is {rule.type}, which cannot be drawn as '{role}'")


def _suits(type: Type, role: str) -> bool:
    if type is NEVER:
        return True
    if role in HEIGHT_ROLES:
        return fits(type, Quantity(Unit.parse("ft")))
    if role.startswith("label"):
        return isinstance(type, Quantity) or (role == "label" and isinstance(type, Words))
    if isinstance(type, ListOf):
        return _suits(type.item, role)
    wanted = ("track",) if role == "profile" else ("area", "track")
    return isinstance(type, Thing) and any(each.name in wanted for each in (type, *type.stands_for))
