"""A step of the trace as a reader follows it: the formula, the formula with its numbers, and why this case."""

from __future__ import annotations

from dataclasses import dataclass

from clearway.language.definitions import Citation
from clearway.language.display import show
from clearway.language.runtime import Note, Record, Step, let_key
from clearway.language.types import BOOLEAN, ListOf, Quantity, Type, Words
from clearway.yaml_text import Text

_LONGEST_FILLED_TEXT = 40
_MOST_LISTED = 8


@dataclass(frozen=True)
class Formula:
    written: str
    filled: str  # with the numbers, truths and words that were read in place of their names


@dataclass(frozen=True)
class Working:
    step: Step

    @property
    def title(self) -> str:
        """The rule's name, with its arguments."""
        arguments = ", ".join(self.arguments.values())
        return f"{self.step.rule.name}({arguments})" if arguments else self.step.rule.name

    @property
    def arguments(self) -> dict[str, str]:
        parameters = zip(self.step.rule.parameter_types.items(), self.step.arguments, strict=True)
        return {name: show(value, type) for (name, type), value in parameters}

    @property
    def is_constant(self) -> bool:
        """Whether the formula says no more than the value."""
        formula = self.formula
        return bool(formula and formula.written.replace(",", "").strip('"') == self.value.replace(",", ""))

    @property
    def value(self) -> str:
        return show(self.step.absence or self.step.value, self.step.rule.type)

    @property
    def says(self) -> str:
        return " ".join(filter(None, [self.step.rule.definition.says, self.step.case.says if self.step.case else None]))

    @property
    def citations(self) -> tuple[Citation, ...]:
        """Its paragraph, then any that apply the rule again here."""
        return tuple(dict.fromkeys([self.step.citation, *self.step.rule.definition.applied_by]))

    @property
    def formula(self) -> Formula | None:
        """None where no case was reached."""
        if table := self.step.rule.definition.table:
            keys = [self._formula(table[key]) for key in ("rows_by", "columns_by") if key in table]
            return Formula(
                *(
                    f"table, by {' and '.join(texts)}"
                    for texts in zip(*((k.written, k.filled) for k in keys), strict=True)
                )
            )
        return self._formula(self.step.case.value) if self.step.case else None

    @property
    def conditions(self) -> list[tuple[Formula, bool, Citation | None]]:
        """Each condition that was tried, in order: whether it held, and its case's own paragraph."""
        step, when = self.step, self.step.rule.definition.when
        reached = bool(step.case or step.rejected or not step.absence)
        tried = (
            [(self._formula(when), reached, None)]
            if when and (reached or not step.absence or step.absence.state == "not-applicable")
            else []
        )
        cases = [(case, case is step.case) for case in (*step.rejected, *filter(None, [step.case]))]
        return [*tried, *((self._formula(case.when), held, case.citation) for case, held in cases if case.when)]

    @property
    def locals(self) -> list[tuple[str, Formula, str]]:
        """The name, formula and value of each `let` that was needed."""
        rule, values = self.step.rule, self.step.locals
        needed = [(name, source) for name, source in rule.definition.let.items() if let_key(name) in values]
        return [
            (str(name), self._formula(source), show(values[let_key(name)], rule.local_types[name]))
            for name, source in needed
        ]

    @property
    def inputs(self) -> dict[str, str]:
        """What it read from the study."""
        read = [(reference, value) for reference, value in self.step.seen.items() if reference.origin == "input"]
        spans = [(reference.source, reference.start, reference.end) for reference, _ in read]
        return {
            reference.text: _as_stated(value, reference.type)
            for reference, value in read
            if not any(s is reference.source and a == reference.start and b > reference.end for s, a, b in spans)
        }

    @property
    def notes(self) -> list[Note]:
        return list(self.step.notes)

    @property
    def children(self) -> list[Working]:
        return [Working(child) for child in self.step.children]

    def _formula(self, source: Text) -> Formula:
        seen = [(reference, value) for reference, value in self.step.seen.items() if reference.source is source]
        parts, done = [], 0
        for reference, value in sorted(seen, key=lambda entry: (entry[0].start, -entry[0].end)):
            if reference.start >= done and (text := _filling(value, reference.type)):
                parts += [source[done : reference.start], text]
                done = reference.end
        return Formula(" ".join(source.split()), " ".join("".join([*parts, source[done:]]).split()))


def _as_stated(value: object, type: Type) -> str:
    """A record with no name is shown by what it holds."""
    if isinstance(type, ListOf) and isinstance(value, tuple) and value:
        more = f" and {len(value) - _MOST_LISTED} more" if len(value) > _MOST_LISTED else ""
        return ", ".join(_as_stated(item, type.item) for item in value[:_MOST_LISTED]) + more
    if not isinstance(value, Record) or value.name:
        return show(value, type)
    fields = [field for field in value.type.fields.values() if field.name in value.values]
    if [field.name for field in fields] == [value.type.short]:
        return show(value.values[fields[0].name], fields[0].type)
    return "{" + ", ".join(f"{field.name}: {show(value.values[field.name], field.type)}" for field in fields) + "}"


def _filling(value: object, type: Type) -> str | None:
    """Areas, obstacles and records keep their names, which read better than their descriptions."""
    text = show(value, type) if isinstance(type, Quantity | Words) or type is BOOLEAN else ""
    if isinstance(type, Words):
        return f'"{text}"' if len(text) <= _LONGEST_FILLED_TEXT else None
    return f"({text})" if text.startswith(("-", "at ", "an ")) else text
