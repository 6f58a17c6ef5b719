"""Rules and modules, checked once and then run for any number of records."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from clearway.language import calls, spans
from clearway.language.absence import Absent, Fault, NotApplicable, NotAssessed
from clearway.language.definitions import Case, Definition, ModuleDefinition
from clearway.language.operators import choose
from clearway.language.runtime import Code, Frame, Note, Record, Run, Step
from clearway.language.types import NEVER, RecordType, Type
from clearway.limits import DEEPEST_CALL


@dataclass(frozen=True)
class Branch:
    case: Case | None  # None for a table
    condition: Code | None
    value: Code


@dataclass(eq=False)
class Rule:
    definition: Definition
    module: Module
    parameter_types: dict[str, Type] = field(default_factory=dict)
    declared_type: Type | None = None
    type: Type = NEVER
    condition: Code | None = None
    branches: list[Branch] = field(default_factory=list)
    local_types: dict[str, Type] = field(default_factory=dict)
    message: Code | None = None
    may_be_waived: Code | None = None
    items: Rule | None = None  # for a check with `each`, the rule that lists what is checked
    uses: dict[Rule, None] = field(default_factory=dict)
    compile: Callable[[Rule], None] | None = None  # where that is put off until the rule is first needed
    # Between a ruleset and its fallback:
    substitutes: list[Rule] = field(default_factory=list)  # the first whose module applies answers in its place
    yields_to: list[Module] = field(default_factory=list)  # where one applies, it is neither reported nor checked
    is_withdrawn: bool = False  # likewise, everywhere

    def __post_init__(self) -> None:
        self.name = str(self.definition.name)
        self.full_name = f"{self.module.name}.{self.name}"

    def make_ready(self) -> None:
        if self.compile:
            self.compile(self)

    def call(self, caller: Frame, record: Record | None, arguments: tuple[Any, ...]) -> Any:
        run = caller.run
        if self.substitutes and (substitute := self.substitute(caller, record)):
            return substitute.call(caller, record, arguments)
        if arguments and self.full_name not in run.given and calls.varies(arguments):
            named = dict(zip(self.parameter_types, arguments, strict=True))
            return self._evaluate(Frame(run, record, caller.step, named, traced=False))
        return caller.step.use(self.step(run, record, arguments))

    def substitute(self, frame: Frame, record: Record | None) -> Rule | None:
        return next((rule for rule in self.substitutes if rule.module.applies(frame, record)), None)

    def step(self, run: Run, record: Record | None, arguments: tuple[Any, ...] = ()) -> Step:
        """Apply the rule, or recall that it was applied."""
        key = (self, record, arguments)
        if step := run.recall(key):
            if not step.finished:
                raise Fault(f"'{self.name}' depends on itself")
            return step
        run.steps[key] = step = Step(self, record, arguments)
        if arguments or self.parameter_types:
            step.locals = dict(zip(self.parameter_types, arguments, strict=True))
        try:
            if self.full_name in run.given:
                step.value = run.given[self.full_name]
            else:
                step.value = self._evaluate(Frame(run, record, step, step.locals))
        except Absent as absence:
            step.absence = absence
        except BaseException:
            del run.steps[key]
            raise
        step.finished = True
        return step

    def _evaluate(self, frame: Frame) -> Any:
        if self.compile:
            self.compile(self)
        run = frame.run
        run.spend()
        if run.depth >= DEEPEST_CALL:
            raise Fault(f"rules call each other more than {DEEPEST_CALL} deep")
        run.depth += 1
        try:
            if self.condition and (applies := self.condition.run(frame)) is not True:
                if calls.varies(applies):
                    raise Fault(f"in a search, the 'when' of {self.name} may not depend on the obstacle; use 'cases'")
                if not spans.certain(applies):
                    raise NotApplicable(f"{self.name} does not apply")
            self._rely_on(self.definition, frame)
            if self.definition.applied_by:
                run.reached.update(self.definition.applied_by)
            return self._from_branch(0, frame)
        finally:
            run.depth -= 1

    def _from_branch(self, first: int, frame: Frame) -> Any:
        for place in range(first, len(self.branches)):
            branch = self.branches[place]
            holds = branch.condition is None or branch.condition.run(frame)
            if holds is False:
                if frame.traced and branch.case:
                    frame.step.rejected.append(branch.case)
                continue
            if branch.case:
                self._rely_on(branch.case, frame)
            if holds is not True:
                return choose(holds, partial(branch.value.run, frame), partial(self._from_branch, place + 1, frame))
            if frame.traced:
                frame.step.case = branch.case
            return branch.value.run(frame)
        raise NotAssessed(f"no case of {self.name} covers this")

    def _rely_on(self, part: Definition | Case, frame: Frame) -> None:
        citation = part.citation or self.definition.citation
        frame.run.reached.add(citation)
        if part.reading:
            frame.step.notes[Note("reading", part.reading, self.name, citation)] = None
        if part.assumes:
            frame.step.notes[Note("assumption", part.assumes, self.name, citation)] = None


@dataclass(eq=False)
class Module:
    definition: ModuleDefinition
    subject: RecordType | None
    rules: dict[str, Rule] = field(default_factory=dict)
    checks: dict[str, Rule] = field(default_factory=dict)
    condition: Rule | None = None
    gives_way_to: list[Module] = field(default_factory=list)

    @property
    def name(self) -> str:
        return str(self.definition.name)

    @cached_property
    def shown(self) -> list[Rule]:
        """The rules that an evaluation applies for their own sake."""
        written = ((rule, rule.definition) for rule in self.rules.values())
        return [rule for rule, definition in written if definition.report or definition.subjects or definition.draw]

    @property
    def always_applies(self) -> bool:
        return self.condition is None and not self.gives_way_to

    def applies(self, frame: Frame, record: Record | None) -> bool:
        try:
            if self.condition and not spans.certain(self.condition.call(frame, record, ())):
                return False
        except NotApplicable:
            return False
        return not any(other.applies(frame, record) for other in self.gives_way_to)
