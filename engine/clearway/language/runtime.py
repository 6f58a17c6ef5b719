"""The state of one evaluation: records, and the trace of the rules that ran."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from clearway.errors import Location
from clearway.language.absence import Absent, Fault, Missing, Shortfall
from clearway.language.definitions import Case, Citation
from clearway.language.types import RecordType, Type
from clearway.limits import DEEPEST_CALL, LONGEST_LIST, MOST_WORK, MOST_WORK_IN_ALL
from clearway.yaml_text import Text

if TYPE_CHECKING:
    from clearway.language.rules import Rule

StepKey = tuple["Rule", "Record | None", tuple[Any, ...]]

_PYTHON_FRAMES_PER_CALL = 50


def allow_deep_calls() -> None:
    sys.setrecursionlimit(max(sys.getrecursionlimit(), DEEPEST_CALL * _PYTHON_FRAMES_PER_CALL))


def extent(value: Any) -> int:
    """How many items a value holds, counting those of inner lists, and a hundred characters as one."""
    if not isinstance(value, tuple):
        return 1 + len(value) // 100 if isinstance(value, str) else 1
    return sum(map(extent, value)) if value and isinstance(value[0], tuple | str) else len(value) or 1


@dataclass(eq=False)
class Record:
    """A part of a study, such as a sector, or a set of values that a rule put together."""

    type: RecordType
    values: dict[str, Any]
    parent: Record | None = None
    location: Location | None = None
    made_by: Step | None = None

    @property
    def name(self) -> str:
        name = self.values.get("name", "")
        return "" if isinstance(name, Absent) else str(name)

    def get(self, name: str) -> Any:
        try:
            value = self.values[name]
        except KeyError:
            owner = f" for {self}" if self.parent and not self.type.fields[name].shared else ""
            if owner and not self.name and self.location and self.location.line:  # nothing else tells it apart
                owner += f" (line {self.location.line})"
            raise Missing(f"the study gives no {name}{owner}") from None
        if isinstance(value, Absent):
            raise value.with_traceback(None)
        return value

    def enclosing(self, type: RecordType) -> Record:
        record: Record | None = self
        while record and record.type is not type:
            record = record.parent
        if record is None:
            raise Missing(f"{self} is not part of {type}")
        return record

    def __str__(self) -> str:
        kind = self.type.name.replace("_", " ")
        if self.name:
            return f"{kind} {self.name}"
        return f"the {kind} of {self.parent}" if self.parent and self.parent.parent else f"the {kind}"


@dataclass(frozen=True, eq=False)
class Reference:
    """A place in an expression that reads a value."""

    source: Text
    start: int
    end: int
    type: Type
    origin: str  # "input", "rule" or "local"

    @property
    def text(self) -> str:
        return " ".join(self.source[self.start : self.end].split())


@dataclass(frozen=True)
class Note:
    """A reading of unclear text, or an assumption in place of an input."""

    kind: str
    text: str
    rule: str
    citation: Citation


@dataclass(eq=False, slots=True)
class Step:
    """One rule, applied once. The dicts without values are ordered sets."""

    rule: Rule
    record: Record | None
    arguments: tuple[Any, ...]
    value: Any = None
    absence: Absent | None = None
    finished: bool = False
    case: Case | None = None
    rejected: list[Case] = field(default_factory=list)
    seen: dict[Reference, Any] = field(default_factory=dict)
    locals: dict[str, Any] = field(default_factory=dict)
    children: dict[Step, None] = field(default_factory=dict)
    shortfalls: dict[Shortfall, None] = field(default_factory=dict)  # its children's too
    notes: dict[Note, None] = field(default_factory=dict)

    @property
    def key(self) -> StepKey:
        return self.rule, self.record, self.arguments

    @property
    def citation(self) -> Citation:
        return (self.case and self.case.citation) or self.rule.definition.citation

    def use(self, child: Step) -> Any:
        """Record that this step rests on another, and give that one's value."""
        self.children[child] = None
        if child.shortfalls:
            self.shortfalls.update(child.shortfalls)
        if child.absence:
            raise child.absence.with_traceback(None)
        return child.value

    def walk(self, visited: set[Step]) -> Iterator[Step]:
        """This step and all beneath it that are not yet visited."""
        waiting = [self]
        while waiting:
            step = waiting.pop()
            if step not in visited:
                visited.add(step)
                yield step
                waiting.extend(reversed(step.children))


class Run:
    """What one evaluation remembers. `world` belongs to the host, whose functions use it."""

    def __init__(self, world: Any = None, given: dict[str, Any] | None = None) -> None:
        self.world = world
        self.given = given or {}  # values that an example puts in place of rules, by full name
        self.steps: dict[StepKey, Step] = {}
        self.calls: dict[tuple[Any, ...], Any] = {}
        self.reached: set[Citation] = set()
        self.depth = 0
        self.work = 0
        self._all_work = 0
        allow_deep_calls()

    def recall(self, key: StepKey) -> Step | None:
        """The step, if it need not be worked out again."""
        return self.steps.get(key)

    def spend(self, work: int = 1) -> None:
        self.work += work
        if self.work > MOST_WORK:
            raise Fault(f"this takes more than {MOST_WORK:,} steps")
        self._all_work += work
        if self._all_work > MOST_WORK_IN_ALL:
            raise Fault(f"the rules take more than {MOST_WORK_IN_ALL:,} steps in all")

    def spend_on(self, values: Iterable[Any]) -> None:
        """Charge for going through the lists among these values."""
        self.spend(sum(map(extent, values)) // 10)

    def bounded(self, items: Iterable[Any]) -> tuple[Any, ...]:
        """The items as a list, which must not grow without limit."""
        kept, size = [], 0
        for item in items:
            kept.append(item)
            size += extent(item)
            if size > LONGEST_LIST:
                raise Fault(f"a list may hold at most {LONGEST_LIST:,} items")
        self.spend(size // 10)
        return tuple(kept)


def let_key(name: str) -> str:
    """Where `locals` keeps a `let`, apart from any loop's item of the same name."""
    return f"let {name}"


@dataclass(slots=True)
class Frame:
    run: Run
    record: Record | None
    step: Step
    locals: dict[str, Any]
    traced: bool = True  # false while a rule runs over many obstacles at once


@dataclass(frozen=True)
class Code:
    """A checked expression, ready to run."""

    type: Type
    run: Callable[[Frame], Any]
    constant: Any = None

    @classmethod
    def of(cls, type: Type, value: Any) -> Code:
        return cls(type, lambda _: value, value)
