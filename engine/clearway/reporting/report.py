"""A result as plain text in rows, which templates print without arithmetic."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from clearway.evaluation.result import Finding, Result, Subject
from clearway.evaluation.status import Status
from clearway.language.absence import Undecided
from clearway.language.runtime import Step
from clearway.language.types import Quantity
from clearway.reporting.features import Feature, features_of
from clearway.reporting.provenance import Provenance, provenance_of
from clearway.reporting.wording import LIMITS_OF_USE, VERDICTS, heading, in_full, plural, stated, titled, value_text
from clearway.study.record_layout import parts_of
from clearway.study.value_types import AREA

_MOST_COLUMNS = 5


@dataclass(frozen=True)
class ValueRow:
    name: str
    heading: str
    text: str
    cite: str
    status: Status
    message: str  # why there is no value, or only a bound
    step: Step


@dataclass(frozen=True)
class CheckRow:
    rule: str
    heading: str
    cite: str
    level: str
    status: Status
    message: str
    step: Step | None


@dataclass(frozen=True)
class SubjectView:
    number: int  # its place in the result, which tells apart two subjects of one name
    kind: str
    name: str
    title: str  # such as "Sector G"
    status: Status
    values: list[ValueRow]
    checks: list[CheckRow]
    inputs: list[tuple[str, str]]
    subject: Subject


@dataclass(frozen=True)
class Column:
    name: str
    heading: str
    cite: str  # or "as stated", for an input
    is_number: bool


@dataclass(frozen=True)
class Kind:
    """The subjects of one kind, with a summary table. A row's cells follow `columns`."""

    name: str
    heading: str
    plural: str
    columns: list[Column]
    rows: list[tuple[SubjectView, list[str]]]


@dataclass(frozen=True)
class Item:
    """One message, with every subject that it is about."""

    message: str
    subjects: list[SubjectView]


@dataclass(frozen=True)
class Concern:
    """The outcomes of one rule that share a status."""

    status: Status
    rule: str
    heading: str
    cite: str
    items: list[Item] = field(default_factory=list)

    @property
    def subjects(self) -> list[SubjectView]:
        return list({view.number: view for item in self.items for view in item.subjects}.values())


@dataclass(frozen=True)
class NoteRow:
    rule: str
    heading: str
    cite: str
    text: str


@dataclass(frozen=True)
class Tally:
    """How one check came out over all subjects."""

    heading: str
    says: str
    cite: str
    level: str
    counts: list[tuple[Status, int]]


class Report:
    limits_of_use = LIMITS_OF_USE

    def __init__(self, result: Result) -> None:
        self.result = result
        self.name = result.name
        self.kind = heading(str(result.criteria.kind).replace("-", " "))
        self.status = result.status
        self.verdict = VERDICTS[self.status]
        self.remarks = result.remarks
        self.readings, self.assumptions = self._notes("reading"), self._notes("assumption")
        self.subjects = [self._view(number, subject) for number, subject in enumerate(result.subjects)]

    @cached_property
    def provenance(self) -> Provenance:
        return provenance_of(self.result)

    @cached_property
    def features(self) -> list[Feature]:
        return features_of(self.result)

    @cached_property
    def kinds(self) -> list[Kind]:
        grouped: dict[str, list[SubjectView]] = defaultdict(list)
        for view in self.subjects:
            grouped[view.kind].append(view)
        return [_kind(views) for views in grouped.values()]

    @cached_property
    def inputs(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """What the study states outside its subjects: a title, and each field's heading and text."""
        root, subjects = self.result.study.root, {subject.record for subject in self.result.subjects}
        named = [part for part in parts_of(root) if part.name and part not in subjects]
        return [(heading(str(record)), stated(record)) for record in (root, *named) if stated(record)]

    @cached_property
    def counts(self) -> list[tuple[Status, int]]:
        """How many checks have each status, worst first."""
        return _counted([check for view in self.subjects for check in view.checks])

    @cached_property
    def attention(self) -> list[Concern]:
        """All that is not a pass, worst first."""
        return _concerns([(view, row) for view in self.subjects for row in _unmet(view)])

    @cached_property
    def approvals(self) -> list[Concern]:
        """What rests on a person's decision, given or awaited: approvals, judgements and waivers."""
        return _concerns(
            [
                (view, check)
                for view in self.subjects
                for check in view.checks
                if check.level in ("approval", "judgement") or check.status in (Status.WAIVED, Status.NEEDS_APPROVAL)
            ]
        )

    @cached_property
    def tallies(self) -> list[Tally]:
        grouped: dict[tuple[str, str, str], list[CheckRow]] = defaultdict(list)
        for check in (check for view in self.subjects for check in view.checks):
            grouped[check.heading, check.cite, check.level].append(check)
        tallies = [
            Tally(title, rows[0].step.rule.definition.says if rows[0].step else "", cite, level, _counted(rows))
            for (title, cite, level), rows in grouped.items()
        ]
        return sorted(tallies, key=lambda tally: _rank(tally.counts[0][0]))

    def _view(self, number: int, subject: Subject) -> SubjectView:
        leading = subject.record.type.columns
        values = [
            ValueRow(name, heading(name), value_text(v), self.result.cite(v.step.citation), v.status, v.message, v.step)
            for name, v in subject.values.items()
        ]
        values.sort(key=lambda row: row.step.rule.type is AREA)
        values.sort(key=lambda row: leading.index(row.name) if row.name in leading else len(leading))
        checks = sorted(map(self._check, subject.checks), key=lambda row: _rank(row.status))
        is_root = subject.record is self.result.study.root
        title = heading(f"the {subject.kind} as a whole") if is_root else titled(subject.kind, subject.name)
        name = heading(subject.kind) if is_root or not subject.name else subject.name
        inputs = [] if is_root else stated(subject.record)
        return SubjectView(number, subject.kind, name, title, subject.status, values, checks, inputs, subject)

    def _check(self, check: Finding) -> CheckRow:
        cite = self.result.cite(check.citation)
        return CheckRow(check.rule, heading(check.rule), cite, check.level, check.status, check.message, check.step)

    def _notes(self, kind: str) -> list[NoteRow]:
        notes = (note for note in self.result.notes if note.kind == kind)
        return [NoteRow(note.rule, heading(note.rule), self.result.cite(note.citation), note.text) for note in notes]


def _rank(status: Status) -> int:
    return list(Status).index(status)


def _counted(checks: list[CheckRow]) -> list[tuple[Status, int]]:
    counts = Counter(check.status for check in checks)
    return [(status, counts[status]) for status in Status if counts[status]]


def _unmet(view: SubjectView) -> Iterator[CheckRow]:
    """A lack of data or criteria, or a refusal, is told once for a subject, at the first value that it spoils."""
    values = [CheckRow(v.name, v.heading, v.cite, "", v.status, v.message, v.step) for v in view.values]
    told: set[str] = set()
    for row in (*values, *view.checks):
        is_lack = row.status in (Status.INCOMPLETE, Status.NOT_ASSESSED) or not row.level
        causes = _causes(row) if is_lack else set()
        if row.status is not Status.PASS and not (causes and causes <= told):
            told |= causes
            yield row


def _causes(row: CheckRow) -> set[str]:
    if row.step is None:
        return set()
    causes, absence = {shortfall.message for shortfall in row.step.shortfalls}, row.step.absence
    only_follows = isinstance(absence, Undecided) and causes
    return causes | {absence.reason} if absence and not only_follows else causes


def _concerns(rows: list[tuple[SubjectView, CheckRow]]) -> list[Concern]:
    grouped: dict[tuple[Status, str, str, str], dict[str, dict[int, SubjectView]]] = defaultdict(dict)
    for view, row in rows:
        grouped[row.status, row.rule, row.heading, row.cite].setdefault(row.message, {})[view.number] = view
    return [
        Concern(*key, [Item(message, list(views.values())) for message, views in grouped[key].items()])
        for key in sorted(grouped, key=lambda key: _rank(key[0]))
    ]


def _kind(views: list[SubjectView]) -> Kind:
    type = views[0].subject.record.type
    reported: dict[str, list[ValueRow]] = defaultdict(list)
    for row in (row for view in views for row in view.values):
        reported[row.name].append(row)
    wanted = type.columns or [name for name, rows in reported.items() if rows[0].step.rule.type is not AREA]
    columns = []
    for name in wanted if type.columns else wanted[:_MOST_COLUMNS]:
        if rows := reported.get(name):
            cites = ", ".join(dict.fromkeys(row.cite for row in rows))
            columns.append(Column(name, heading(name), cites, isinstance(rows[0].step.rule.type, Quantity)))
        elif name in type.fields and any(name in view.subject.record.values for view in views):
            columns.append(Column(name, heading(name), "as stated", isinstance(type.fields[name].type, Quantity)))
    table = [(view, [_cell(view, column.name) for column in columns]) for view in views]
    return Kind(type.name, heading(type.name), plural(heading(type.name)), columns, table)


def _cell(view: SubjectView, name: str) -> str:
    record = view.subject.record
    if name in view.subject.values:
        return value_text(view.subject.values[name])
    is_stated = name in record.values and name in record.type.fields
    return in_full(record.values[name], record.type.fields[name].type) if is_stated else ""
