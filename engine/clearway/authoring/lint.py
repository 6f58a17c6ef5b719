"""Everything that can be found wrong with rulesets without a study."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from clearway.authoring.compiled import CompiledRuleset, citations_of
from clearway.authoring.examples import is_own, read_example
from clearway.authoring.paragraphs import paragraph_of, read_paragraphs
from clearway.authoring.usage import is_applied_by_itself, used_rules
from clearway.authoring.written_rules import cases_in, cites_in, documents_of, entries_in
from clearway.errors import Location, Problem, Problems, did_you_mean
from clearway.language.rules import Rule
from clearway.language.types import RecordType
from clearway.rulesets.editions import COMMON, Edition, common_edition, shipped_folders
from clearway.rulesets.rule_files import is_set, name_in
from clearway.yaml_text import Mapping, Text, listed


def lint(rulesets: Sequence[CompiledRuleset]) -> list[Problem]:
    """Each problem once, in the order of the files. The common rules are judged with all the shipped rulesets."""
    problems = Problems()
    kind = next((ruleset.only_kind for ruleset in rulesets), None)
    for ruleset in rulesets:
        documents = documents_of(ruleset.edition, kind)
        problems.found += [*ruleset.problems, *_in_files(documents, [ruleset]), *_idle_renumbering(ruleset.edition)]
        with problems.gathering():
            problems.found += _unlisted_citations(ruleset, documents)
        for criteria, rule in ruleset.rules():
            for example in rule.definition.examples if is_own(rule, criteria) else ():
                with problems.gathering():
                    read_example(criteria, rule, example)
    if not kind and {ruleset.edition.folder for ruleset in rulesets} >= set(shipped_folders().values()):
        problems.found += _in_files(documents_of(common_edition()), rulesets)
    once = {replace(problem, paragraph=None, hint=None): problem for problem in problems.found}
    return sorted(once.values(), key=_place)


def _place(problem: Problem) -> tuple[str, int]:
    return (str(problem.location.file), problem.location.line or 0) if problem.location else ("", 0)


def _in_files(documents: list[Mapping], rulesets: Sequence[CompiledRuleset]) -> Iterator[Problem]:
    for document in documents:
        yield from _wording(document)
    # Where a kind does not compile or is left out, it may be the one that uses a rule.
    whole = [each for each in documents if all(_is_compiled_for(each, ruleset) for ruleset in rulesets)]
    yield from _unused(whole, rulesets)
    yield from _unknown_columns(whole, rulesets)


def _is_compiled_for(document: Mapping, ruleset: CompiledRuleset) -> bool:
    if not ruleset.by_kind:
        return False
    named, kinds = listed(document.get("study")), ruleset.edition.kinds()
    needed = [kind for kind in kinds if kind in named] if named else [None, *kinds]
    return all(kind in ruleset.by_kind for kind in needed)


def _wording(document: Mapping) -> Iterator[Problem]:
    for heading, entry in entries_in(document):
        name = name_in(heading)
        if "says" not in entry and entry.get("replaces", "false") == "false":
            yield Problem(f"'{name}' does not say what it means", heading.location, "Add a 'says' line.")
        if (cases := cases_in(entry)) and "when" in cases[-1]:
            hint = "Leave 'when' out of the last case, or add one whose value is not_applicable() or not_assessed()."
            message = f"the cases of '{name}' leave a hole: none is taken where every condition is false"
            yield Problem(message, cases[-1].key("when").location, hint)
        if "examples" in entry and is_set(document, "template"):
            hint = "In a module that extends it, write the rule's name with 'replaces: true' and the examples."
            yield Problem("the examples of a template never run", entry.key("examples").location, hint)


def _unused(documents: list[Mapping], rulesets: Sequence[CompiledRuleset]) -> Iterator[Problem]:
    """A rule is used if any kind uses it, in any module that applies it again."""
    every = [criteria for ruleset in rulesets for criteria in ruleset.by_kind.values()]
    compiled = {place: rule for c in every for rule in c.program.every_rule() for place in _places(rule, False)}
    used = {place for criteria in every for rule in used_rules(criteria) for place in _places(rule, True)}
    for document in documents:
        for heading, _ in entries_in(document):
            if (rule := compiled.get(heading.location)) and heading.location not in used:
                yield _why_unused(rule, heading)


def _places(rule: Rule, with_replaced: bool) -> Iterator[Location | None]:
    """A template's rule is of use as the pattern for those that replace it."""
    yield rule.definition.name.location
    if with_replaced and (replaced := rule.definition.replaced):
        yield replaced.name.location


def _why_unused(rule: Rule, heading: Text) -> Problem:
    written, subject = rule.definition, rule.module.subject
    if is_applied_by_itself(rule):
        cause = f"no study has {subject}" if subject else "its file has no 'for' line"
        return Problem(f"'{rule.name}' is never applied: {cause}", heading.location)
    hint = "Use it in a check or a reported rule, or add 'report: true', or make it a 'calculator' with an example."
    if written.calculator:
        hint = "A calculator needs an example."
    return Problem(f"nothing uses '{rule.name}'", heading.location, hint)


def _unknown_columns(documents: list[Mapping], rulesets: Sequence[CompiledRuleset]) -> Iterator[Problem]:
    for document in documents:
        kinds = listed(document.get("study"))
        programs = [c.program for r in rulesets for kind, c in r.by_kind.items() if not kinds or kind in kinds]
        for name, entry in entries_in(document, "records") if programs else ():
            known: list[str] = []
            for program in programs if "columns" in entry else ():
                if isinstance(type := program.types.get(name), RecordType):
                    reported = [rule for rule in program.every_rule() if rule.definition.report]
                    known += [*type.fields, *(rule.name for rule in reported if rule.module.subject is type)]
            for column in listed(entry.get("columns")):
                if column not in known:
                    message = f"'{column}' is neither an input nor a reported value of {name}"
                    yield Problem(message, column.location, did_you_mean(column, known))


def _unlisted_citations(ruleset: CompiledRuleset, documents: list[Mapping]) -> Iterator[Problem]:
    edition = ruleset.edition
    if not (paragraphs := read_paragraphs(edition)):
        return
    cites = [cite for document in documents for cite in cites_in(document)]
    for cite in (*cites, *edition.manifest.get("renumber", {}).values()):
        if not paragraph_of(cite, paragraphs):
            hint = f"Correct it, or list it in {edition.folder / 'paragraphs'}."
            yield Problem(f"paragraph '{cite}' is not in the list of {edition.id}", cite.location, hint)
    used = [rule for criteria in ruleset.by_kind.values() for rule in used_rules(criteria)]
    common = {c.paragraph for rule in used for c in citations_of(rule.definition) if c.ruleset == COMMON}
    for name in sorted(filter(None, common)):
        message = f"common rules cite '{name}', which is no paragraph of {edition.id}"
        yield Problem(message, edition.manifest["id"].location, f"Under 'renumber', add '{name}: PARAGRAPH'.")


def _idle_renumbering(edition: Edition) -> Iterator[Problem]:
    if not (numbers := edition.manifest.get("renumber")):
        return
    inherited: set[str] = set()
    for ancestor in edition.lineage()[:-1]:
        renumbered = ancestor.manifest.get("renumber", {})
        inherited = {renumbered.get(cite, cite) for cite in inherited}
        inherited |= {cite for document in documents_of(ancestor) for cite in cites_in(document)}
    for cite in numbers:
        if cite not in inherited:
            yield Problem(f"no inherited rule cites '{cite}'", cite.location, did_you_mean(cite, inherited))
