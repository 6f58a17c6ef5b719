"""The rules in which two rulesets differ."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

from clearway.authoring.catalogue import Entry, entries_of, text_of
from clearway.authoring.compiled import CompiledRuleset

Key = tuple[str | None, str | None, bool, str]  # kind, subject, whether it is a check, name


@dataclass(frozen=True)
class Difference:
    kind: str | None
    subject: str | None
    name: str
    sides: tuple[Entry | None, Entry | None]

    def to_json(self) -> dict[str, Any]:
        first, second = (side and {"cite": side.cite, "text": _text(side)} for side in self.sides)
        return {"rule": self.name, "kind": self.kind, "for": self.subject, "a": first, "b": second}


def differences(first: CompiledRuleset, second: CompiledRuleset) -> list[Difference]:
    """Among the kinds that both have. A rule whose text is the same does not differ, whatever it cites."""
    kinds = set(first.sound().by_kind) & set(second.sound().by_kind)
    both = [[entry for entry in entries_of(each) if entry.criteria.kind in kinds] for each in (first, second)]
    # Rulesets divide their rules into modules as they like, so a module is named only to tell two rules apart.
    repeated = {key for entries in both for key, count in Counter(map(_key, entries)).items() if count > 1}
    ours, theirs = ({_key(entry, _key(entry) in repeated): entry for entry in entries} for entries in both)
    return [
        Difference(key[0], key[1], key[3], (ours.get(key), theirs.get(key)))
        for key in ours | theirs
        if key not in ours or key not in theirs or _text(ours[key], False) != _text(theirs[key], False)
    ]


def _key(entry: Entry, in_full: bool = False) -> Key:
    rule, subject = entry.rule, entry.rule.module.subject
    name = rule.full_name if in_full else rule.name
    return entry.criteria.kind, subject.name if subject else None, bool(rule.definition.level), name


def _text(entry: Entry, with_citations: bool = True) -> list[str]:
    when = entry.rule.module.definition.when
    condition = [f"in a module that applies when {' '.join(when.split())}"] if when else []
    return [*condition, *text_of(entry.rule.definition, with_citations)]
