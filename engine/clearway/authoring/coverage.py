"""How much of a document its ruleset encodes."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from clearway.authoring.compiled import CompiledRuleset, citations_of
from clearway.authoring.examples import run_example
from clearway.authoring.paragraphs import Paragraph, lies_within, paragraph_of, read_paragraphs
from clearway.authoring.study_tests import run_study, study_files
from clearway.authoring.usage import used_rules
from clearway.errors import InputError
from clearway.language.definitions import Citation, Definition

STATES = ("encoded", "partial", "judgement", "administrative", "source-lost", "todo")

_GIVES_UP = re.compile(r"\s*not_assessed\(")


@dataclass(frozen=True)
class Covered:
    paragraph: Paragraph
    state: str
    rules: tuple[str, ...]  # those that cite it
    note: str | None  # what is missing or lost, or why its rules do not count

    def to_json(self) -> dict[str, Any]:
        paragraph = self.paragraph
        entry = {"cite": paragraph.cite, "state": self.state, "title": paragraph.title, "rules": list(self.rules)}
        why = self.note if self.state == "todo" else paragraph.why
        return entry | {key: text for key, text in (("why", why), ("missing", paragraph.missing)) if text}


def coverage(ruleset: CompiledRuleset, prefix: str = "", known: Iterable[Citation] = ()) -> list[Covered]:
    """The paragraphs that start with `prefix`. Without a list, the paragraphs are those that the rules cite.

    Examples and studies are run only until every paragraph is reached, starting from those `known` to be.
    """
    own = ruleset.sound().edition.id
    cited = [(citation, rule) for _, rule in ruleset.rules() for citation in citations_of(rule.definition)]
    cited = [(citation, rule) for citation, rule in cited if citation.ruleset == own and citation.paragraph]
    paragraphs = read_paragraphs(ruleset.edition) or {c.paragraph: Paragraph(c.paragraph) for c, _ in cited}
    wanted = [paragraph for paragraph in paragraphs.values() if _starts_with(paragraph.cite, prefix)]
    if not wanted and (enclosing := paragraph_of(prefix, paragraphs)):
        wanted = [enclosing]

    used = {rule for criteria in ruleset.by_kind.values() for rule in used_rules(criteria)}
    applied = {citation for rule in used for citation in _carried_out(rule.definition)}
    citing: dict[Paragraph | None, dict[str, None]] = defaultdict(dict)
    for citation, rule in cited:
        citing[paragraph_of(citation.paragraph, paragraphs)][rule.full_name] = None

    def listed(citations: set[Citation]) -> set[Paragraph | None]:
        return {paragraph_of(citation.paragraph, paragraphs) for citation in citations if citation.ruleset == own}

    in_use = listed(applied)
    sought = {each for each in wanted if each in in_use and each.state in (None, "partial")}
    reached = listed(applied.intersection(known))
    proving = _reached(ruleset)
    while sought - reached and (more := next(proving, None)) is not None:
        reached |= listed(applied & more)
    return [_covered(each, tuple(citing[each]), each in in_use, each in reached) for each in wanted]


def _starts_with(cite: str, prefix: str) -> bool:
    """`*` stands for any text and `?` for one character."""
    starts = [cite[:end] for end in range(len(cite) + 1)]
    return any(fnmatchcase(start, prefix) and lies_within(cite, start) for start in starts)


def _covered(paragraph: Paragraph, rules: tuple[str, ...], in_use: bool, reached: bool) -> Covered:
    if paragraph.state not in (None, "partial"):
        return Covered(paragraph, str(paragraph.state), rules, paragraph.why)
    if reached:
        return Covered(paragraph, paragraph.state or "encoded", rules, paragraph.missing)
    untested = "No passing example or test study reaches its rules."
    unused = "No study applies its rules, or they only say that it is not assessed."
    return Covered(paragraph, "todo", rules, untested if in_use else unused if rules else None)


def _carried_out(definition: Definition) -> Iterator[Citation]:
    """To say that a paragraph is not assessed is not to encode it."""
    working = [case for case in definition.cases if not _GIVES_UP.match(case.value)]
    if working or definition.table:
        yield from (definition.citation, *definition.applied_by)
        yield from (case.citation for case in working if case.citation)


def _reached(ruleset: CompiledRuleset) -> Iterator[set[Citation]]:
    """Only what passes counts. An inherited example counts too, if it holds under this ruleset."""
    used = {rule.full_name for criteria in ruleset.by_kind.values() for rule in used_rules(criteria)}
    for criteria, rule in ruleset.rules():
        for example in rule.definition.examples if rule.full_name in used else ():
            with suppress(InputError):
                outcome = run_example(criteria, rule, example)
                yield set(outcome.reached if outcome.passed else ())
    for path in study_files(ruleset.edition):
        with suppress(InputError):
            outcomes = run_study(ruleset, path)
            yield set(outcomes[0].reached if outcomes and all(each.passed for each in outcomes) else ())
