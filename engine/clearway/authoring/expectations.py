"""What an example or a test study expects, read before any rule runs."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from clearway.earth.patches import Patches
from clearway.errors import InputError, did_you_mean
from clearway.evaluation.result import Finding, status_of_bound
from clearway.evaluation.status import Status, worst
from clearway.formats.quantities import parse_unit, split_quantity
from clearway.language import spans
from clearway.language.absence import Absent
from clearway.language.display import show
from clearway.language.runtime import Record, Step
from clearway.language.types import BOOLEAN, ListOf, Quantity, RecordType, Type, Words
from clearway.study import scalars
from clearway.study.value_types import AREA, METRES, OBSTACLE, POSITION
from clearway.yaml_text import Mapping, Node, Text, listed

NOT_APPLICABLE = "not applicable"
_ABSENCES = (NOT_APPLICABLE, "missing", "incomplete", "not assessed", "not authorized")
_POSITION_TOLERANCE = 0.5  # metres

Read = Callable[[Node, Type], Any]
Test = Callable[[Any], str | None]  # gives what was found instead, or None where the value agrees


def written(node: Any) -> str:
    """An expectation on one line."""
    if isinstance(node, dict):
        return "{" + ", ".join(f"{key}: {written(value)}" for key, value in node.items()) + "}"
    return f"[{', '.join(map(written, node))}]" if isinstance(node, list) else str(node)


def expected_status(node: Node) -> str:
    text = scalars.single(node)
    known = {each.replace("-", " "): each for each in (*map(str, Status), NOT_APPLICABLE)}
    if (status := known.get(text.replace("-", " "))) is None:
        raise InputError.at(text.location, f"'{text}' is not a status", f"Write one of: {', '.join(known.values())}.")
    return status


def status_of(findings: list[Finding]) -> str:
    return str(worst(finding.status for finding in findings)) if findings else NOT_APPLICABLE


def step_test(expected: Node, type: Type, within: Node | None, read: Read) -> Callable[[Step], str | None]:
    """Raises InputError where the expectation is badly written."""
    test = _Reader(within, read).test(expected, type)

    def run(step: Step) -> str | None:
        if step.shortfalls and not step.absence:
            cause = str(status_of_bound(step)).replace("-", " ")
            return None if expected == cause else f"{cause} ({show(step.value, type)})"
        return test(step.absence or step.value)

    return run


def shown_in_full(value: Any, type: Type) -> str:
    """A record that a rule made is shown by its fields."""
    if isinstance(value, Record) and value.made_by:
        fields = value.type.fields
        return written({name: shown_in_full(each, fields[name].type) for name, each in value.values.items()})
    if isinstance(value, tuple) and isinstance(type, ListOf):
        return written([shown_in_full(item, type.item) for item in value])
    return show(value, type)


class _Reader:
    def __init__(self, within: Node | None, read: Read) -> None:
        self._within, self._read = within, read

    def test(self, expected: Node, type: Type) -> Test:
        if expected in _ABSENCES:
            return lambda value: None if show(value, type) == expected else shown_in_full(value, type)
        test = self._present(expected, type)
        return lambda value: show(value, type) if isinstance(value, Absent) else test(value)

    def _present(self, expected: Node, type: Type) -> Test:
        if isinstance(expected, Mapping) and set(expected) == {"value", "within"}:
            return _Reader(expected["within"], self._read).test(expected["value"], type)
        if isinstance(type, ListOf):
            return self._list(expected, type)
        if isinstance(type, RecordType) and isinstance(expected, Mapping):
            return self._record(expected, type)
        if type is AREA:
            return self._area(expected)
        agrees = self._single(scalars.single(expected), type)
        return lambda value: None if agrees(value) else show(value, type)

    def _list(self, expected: Node, type: ListOf) -> Test:
        tests = [self.test(each, type.item) for each in listed(expected)]

        def run(items: tuple[Any, ...]) -> str | None:
            agrees = len(items) == len(tests) and all(t(item) is None for t, item in zip(tests, items, strict=True))
            return None if agrees else shown_in_full(items, type)

        return run

    def _record(self, expected: Mapping, type: RecordType) -> Test:
        if not expected:
            raise InputError.at(expected.location, f"name at least one field of {type}")
        scalars.only_keys(expected, type.fields, str(type))
        tests = {name: self.test(each, type.fields[name].type) for name, each in expected.items()}

        def run(record: Record) -> str | None:
            found = {name: test(_field(record, name)) for name, test in tests.items()}
            wrong = {name: actual for name, actual in found.items() if actual is not None}
            return written(wrong) if wrong else None

        return run

    def _area(self, expected: Node) -> Test:
        if isinstance(expected, Mapping):
            scalars.only_keys(expected, ("holds", "excludes"), "an expected area")
        if not isinstance(expected, Mapping) or not any(expected.values()):
            raise InputError.at(
                expected.location, "an area is expected by the positions that it 'holds' and 'excludes'"
            )
        places = [(key == "holds", at, self._read(at, POSITION)) for key in expected for at in listed(expected[key])]

        def run(area: Any) -> str | None:
            wrong = [
                f"{'excludes' if held else 'holds'} {text}"
                for held, text, place in places
                if area.may_touch(Patches.at(place))[0] != held
            ]
            return f"an area that {' and '.join(wrong)}" if wrong else None

        return run

    def _single(self, expected: Text, type: Type) -> Callable[[Any], Any]:
        if isinstance(type, Quantity):
            number, tolerance = scalars.quantity(expected, type), self._tolerance(expected, type)
            return lambda value: spans.at_most(abs(value - number), tolerance) is True
        if type is POSITION:
            place = self._read(expected, POSITION)
            within = scalars.quantity(self._within, METRES) if self._within else _POSITION_TOLERANCE
            return lambda value: value.distance_to(place) <= within
        if type is OBSTACLE:
            return lambda value: (value.id or value.kind) == expected
        if type is BOOLEAN:
            truth = scalars.truth(expected)
            return lambda value: value is truth
        if isinstance(type, Words) and type.declared and type.choices and expected not in type.choices:
            raise InputError.at(expected.location, f"'{expected}' is not {type}", did_you_mean(expected, type.choices))
        return lambda value: show(value, type) == expected

    def _tolerance(self, expected: Text, type: Quantity) -> float:
        """Half of the last digit written, unless the example says otherwise."""
        if self._within:
            return scalars.quantity(self._within, Quantity(type.unit.step or type.unit))
        if str(type.unit) == "date":
            return 0.0
        digits, unit = split_quantity(expected)
        decimals, exponent = re.search(r"\.(\d+)", digits), re.search(r"[eE]([+-]?\d+)", digits)
        last_digit = 10.0 ** (min(int(exponent[1]) if exponent else 0, 0) - len(decimals[1] if decimals else ""))
        return 0.5 * last_digit * (parse_unit(unit, type.unit).size if unit else 1.0)


def _field(record: Record, name: str) -> Any:
    try:
        return record.get(name)
    except Absent as absence:
        return absence
