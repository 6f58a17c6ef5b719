"""Runs the test studies in a ruleset's studies folder."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from clearway.authoring.compiled import CompiledRuleset, yaml_files
from clearway.authoring.examples import Outcome, reached_in
from clearway.authoring.expectations import expected_status, shown_in_full, status_of, step_test, written
from clearway.authoring.scenes import level_ground, placed_obstacle
from clearway.errors import InputError, did_you_mean
from clearway.evaluation.evaluator import apply_criteria, applying
from clearway.evaluation.result import Result, Subject
from clearway.language.absence import Absent, NotApplicable
from clearway.language.rules import Rule
from clearway.language.runtime import Frame, Step
from clearway.language.types import RecordType, Type
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.surroundings import Surroundings
from clearway.obstacles.terrain import Terrain
from clearway.rulesets.editions import Edition
from clearway.rulesets.ruleset import Criteria
from clearway.rulesets.validation import load_valid
from clearway.study import scalars
from clearway.study.record_layout import keys_of
from clearway.study.records import RecordReader
from clearway.study.study_file import HEADER, Study, StudyFile, read_study
from clearway.study.value_types import FEET
from clearway.yaml_text import Mapping, Node, Text


def study_files(edition: Edition) -> list[Path]:
    """Those in the studies folder, and in its folders."""
    top = edition.folder / "studies"
    return [path for folder in (top, *sorted(top.glob("*/"))) for path in yaml_files(folder)]


def run_study(ruleset: CompiledRuleset, path: Path) -> list[Outcome]:
    """One outcome for each thing expected; none where its kind is left out. Raises InputError if badly written."""
    file = StudyFile.open(path)
    kind = file.stated("kind")
    if ruleset.only_kind not in (None, kind):
        return []
    test = load_valid(path, "study-test")["test"]
    file = StudyFile(path, file.part([key for key in file.document if key != "test"]))
    is_compiled = kind in ruleset.by_kind and "fallback" not in file.document
    criteria = ruleset.by_kind[kind] if is_compiled else ruleset.with_fallbacks.criteria(file)
    study, reader = _staged(file, test, criteria)
    comparison = _Comparison(apply_criteria(criteria, study), reader)
    return list(comparison.outcomes(test))


def _staged(file: StudyFile, test: Mapping, criteria: Criteria) -> tuple[Study, RecordReader]:
    """The study, among the test's ground and obstacles."""
    types, root, document = criteria.program.types, criteria.root, file.document
    header = types[HEADER]
    assert root and isinstance(header, RecordType)
    scalars.only_keys(document, list(dict.fromkeys([*keys_of(header), *keys_of(root)])), "the study")
    if "terrain" in document and "ground" in test:
        raise InputError.at(test["ground"].location, "a study that names terrain cannot also have level 'ground'")
    unnamed = {key: None if key in document else () for key in ("terrain", "obstacles")}
    study = read_study(StudyFile(file.path, file.part(keys_of(header))), types, RecordType(root.name), **unnamed)
    known = {"name": study.header.name}

    # Obstacles are placed from the study's points, and the study may name obstacles: so it is read twice.
    points = RecordReader(file.path.parent)
    with suppress(InputError):
        points.record(file.part(keys_of(root)), root, None, known)
    placed = [
        placed_obstacle(each, lambda at, type: points.value(at, type, None)) for each in test.get("obstacles", ())
    ]
    terrain = study.surroundings.terrain
    if "terrain" not in document:
        terrain = Terrain([level_ground(scalars.quantity(test.get("ground", Text("0 ft")), FEET))], terrain.sea)
    surroundings = Surroundings(terrain, ObstacleSet.joined([study.surroundings.listing, *placed]))
    reader = RecordReader(file.path.parent, surroundings)
    record = reader.record(file.part(keys_of(root)), root, None, known)
    return replace(study, root=record, surroundings=surroundings), reader


class _Comparison:
    def __init__(self, result: Result, reader: RecordReader) -> None:
        self._result, self._reader = result, reader
        self._reached = reached_in(result.run)  # before any rule is run only because the test names it

    def outcomes(self, test: Mapping) -> Iterator[Outcome]:
        if "status" in test:
            yield self._status("status of the study", test["status"], self._result.status, self._result.subjects)
        for title, expected in test["expect"].items():
            subject = self._subject(title)
            for name, node in expected.items():
                if name == "status":
                    yield self._status(f"status of {title}", node, subject.status, [subject])
                elif (rule := self._rule(name, subject)).definition.level:
                    yield self._check(f"{name} of {title}", node, rule, subject)
                else:
                    yield self._value(f"{name} of {title}", node, rule, subject)

    def _subject(self, title: Text) -> Subject:
        subjects = self._result.subjects
        found = [each for each in subjects if title in (each.name, each.kind, f"{each.kind} {each.name}")]
        found = [each for each in found if each.name == title] or found
        if len(found) == 1:
            return found[0]
        titles = [f"{each.kind} {each.name}".strip() for each in found or subjects]
        cause = f"more than one subject is '{title}'" if found else f"the result has no subject '{title}'"
        raise InputError.at(title.location, cause, f"Name one of: {', '.join(titles)}.")

    def _rule(self, name: Text, subject: Subject) -> Rule:
        if name in subject.values:
            return subject.values[name].step.rule
        rules = [
            rule for rule in self._result.criteria.program.every_rule() if rule.module.subject is subject.record.type
        ]
        rules = [rule for rule in rules if rule.definition.level or not rule.parameter_types]
        if not (found := [rule for rule in rules if name in (rule.name, rule.full_name)]):
            hint = did_you_mean(name, [rule.name for rule in rules])
            raise InputError.at(name.location, f"{subject.record.type} has no value or check '{name}'", hint)
        return next((rule for rule in found if self._applies(rule, subject)), found[0])

    def _applies(self, rule: Rule, subject: Subject) -> bool:
        run, record = self._result.run, subject.record
        with applying(rule, run), suppress(Absent):
            return rule.module.applies(Frame(run, record, Step(rule, record, ()), {}), record)
        return False

    def _status(self, what: str, node: Node, status: str, subjects: list[Subject]) -> Outcome:
        causes = [f"{each.rule}: {each.message}" for s in subjects for each in s.checks if each.status == status]
        causes += [f"{name}: {v.message}" for s in subjects for name, v in s.values.items() if v.status == status]
        actual = f"{status} ({causes[0]})" if causes and status != "pass" else str(status)
        return self._outcome(what, node, status == expected_status(node), actual, None)

    def _check(self, what: str, node: Node, check: Rule, subject: Subject) -> Outcome:
        found = [finding for finding in subject.checks if finding.rule == check.name]
        status = status_of(found)
        worst = next((finding for finding in found if finding.status == status), None)
        actual = f"{status} ({worst.message})" if worst else status
        return self._outcome(what, node, status == expected_status(node), actual, worst.step if worst else None)

    def _value(self, what: str, node: Node, rule: Rule, subject: Subject) -> Outcome:
        def read(each: Node, type: Type) -> Any:
            return self._reader.value(each, type, subject.record)

        step = Step(rule, subject.record, (), absence=NotApplicable(f"{rule.module.name} does not apply"))
        if self._applies(rule, subject):
            with applying(rule, self._result.run):
                step = rule.step(self._result.run, subject.record)
        instead = step_test(node, rule.type, None, read)(step)
        actual = shown_in_full(step.absence or step.value, rule.type) if instead is None else instead
        return self._outcome(what, node, instead is None, actual, step)

    def _outcome(self, what: str, node: Node, passed: bool, actual: str, step: Step | None) -> Outcome:
        return Outcome(what, node.location, passed, written(node), actual, step, self._reached)
