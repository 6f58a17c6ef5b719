"""Joins a fallback's rules to a ruleset's.

Each is checked alone and keeps its own names, so neither can break the other. They meet in two ways only: a stand-in
is answered by the fallback's rule of its name, and a module takes the place of its counterparts where it applies.
"""

from __future__ import annotations

from clearway.language.program import Program
from clearway.language.rules import Module, Rule
from clearway.language.types import fits


def borrow(program: Program, fallback: Program, common: str) -> None:
    """Add the fallback's modules to the program. Both have their own copy of the rules of the `common` ruleset."""
    for module in list(program.modules.values()):
        named = [name.partition(".") for name in (module.name, *module.definition.counterparts)]
        counterparts = [
            (other, only)
            for name, _, only in named
            for other in fallback.modules.values()
            if name == other.name or (name in fallback.templates and name in other.definition.bases)
        ]
        if module.definition.lacking:
            _stand_in(module, fallback, is_lent=bool(counterparts))
            continue
        for other, only in counterparts:
            if other.subject is not module.subject:
                continue
            if other.definition.ruleset == module.definition.ruleset == common:
                _keep_one_copy(module, other, common)
            else:
                _take_the_place(module, other, only)
    program.adopt(fallback)


def _stand_in(module: Module, fallback: Program, is_lent: bool) -> None:
    for rule in module.rules.values():
        rule.substitutes += (other for other in fallback.rules_named(rule.name, module.subject) if _suits(other, rule))
    if is_lent:
        for rule in _everything(module).values():
            rule.is_withdrawn = True


def _take_the_place(module: Module, other: Module, only: str) -> None:
    for name, rule in _everything(other).items():
        if only and name != only:
            continue
        own = module.rules.get(name)
        if own and name in other.rules and _suits(own, rule):
            rule.substitutes.append(own)
        # Subjects that only the fallback makes must not vanish with the rest of its module.
        if own or not rule.definition.subjects:
            rule.yields_to.append(module)


def _keep_one_copy(module: Module, other: Module, common: str) -> None:
    """The ruleset's, unless only the fallback has changed the rule."""
    own = _everything(module)
    for name, theirs in _everything(other).items():
        if name in own:
            is_theirs = own[name].definition.ruleset == common != theirs.definition.ruleset
            kept, spare = (theirs, own[name]) if is_theirs else (own[name], theirs)
            spare.is_withdrawn = True
            if not spare.definition.level and _suits(kept, spare):
                spare.substitutes.append(kept)


def _everything(module: Module) -> dict[str, Rule]:
    return module.rules | module.checks


def _suits(substitute: Rule, rule: Rule) -> bool:
    """Whether it takes the same values in the same order, and gives what the rule's callers expect."""
    offered, wanted = list(rule.parameter_types.values()), list(substitute.parameter_types.values())
    return len(offered) == len(wanted) and all(map(fits, offered, wanted)) and fits(substitute.type, rule.type)
