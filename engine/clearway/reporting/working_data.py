"""Every step of a result's working, as data that a page's script unfolds on demand."""

from __future__ import annotations

from typing import Any

from clearway.evaluation.result import Result, Value, why_incomplete
from clearway.evaluation.working import Formula, Working
from clearway.language.runtime import Step
from clearway.reporting.wording import heading, value_text


class WorkingData:
    """A step appears once, however many use it, and so does each text. Both are referred to by number."""

    def __init__(self, result: Result) -> None:
        self._result = result
        visited: set[Step] = set()
        steps = (step for subject in result.subjects for top in subject.steps() for step in top.walk(visited))
        self.numbers = {step: number for number, step in enumerate(steps)}
        self._texts: dict[str, int] = {}

    def as_json(self) -> dict[str, Any]:
        steps = [self._step(Working(step)) for step in self.numbers]
        return {"steps": steps, "texts": list(self._texts)}

    def _step(self, working: Working) -> dict[str, Any]:
        step = working.step
        arguments = ", ".join(working.arguments.values())
        is_lacking = step.shortfalls or step.absence
        texts = {
            "name": heading(step.rule.name),
            "of": f"for {arguments}" if arguments else "",
            "owner": str(step.record) if step.record and step.record.parent else "",
            "value": value_text(Value(step)),
            "cite": ", ".join(filter(None, map(self._result.cite, working.citations))),
            "says": working.says,
            "lack": why_incomplete(step) if is_lacking else "",
        }
        entry: dict[str, Any] = {key: self._number(text) for key, text in texts.items() if text}
        if lines := [[self._number(text) for text in line] for line in self._lines(working)]:
            entry["lines"] = lines
        if step.children:
            entry["uses"] = [self.numbers[child] for child in step.children]
        return entry

    def _lines(self, working: Working) -> list[tuple[str, ...]]:
        """Each is its kind, its heading, and one or more rows of text."""
        lines: list[tuple[str, ...]] = []
        for condition, held, citation in working.conditions:
            case = f" ({self._result.cite(citation)})" if citation else ""
            lines.append(("code", ("Applies because" if held else "Not the case") + case, *_rows(condition)))
        lines += [("code", f"Let {name}", *_rows(formula, value)) for name, formula, value in working.locals]
        if working.formula:
            lines.append(("sum", "Formula", *_rows(working.formula, working.value)))
        if working.inputs:
            lines.append(("code", "From the study", *(f"{name} = {value}" for name, value in working.inputs.items())))
        return lines + [("note", heading(note.kind), note.text) for note in working.notes]

    def _number(self, text: str) -> int:
        return self._texts.setdefault(text, len(self._texts))


def _rows(formula: Formula, *value: str) -> list[str]:
    """As written, with its numbers, and its value, leaving out a row that says nothing new."""
    rows: dict[str, str] = {}
    for row in (formula.written, formula.filled, *value):
        rows.setdefault(row.replace(",", "").strip('"'), row)
    first, *rest = rows.values()
    return [first, *(f"= {row}" for row in rest)]
