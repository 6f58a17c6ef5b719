"""What an expression can see while it is checked, and how its mistakes are reported."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from clearway.errors import InputError, Problem, did_you_mean
from clearway.language.absence import Fault
from clearway.language.nodes import Node
from clearway.language.parser import KEYWORDS
from clearway.language.runtime import Code, Frame, Reference
from clearway.language.types import BOOLEAN, NUMBER, Quantity, Type, TypeMismatch, Words, conversion, fits, unit_hint
from clearway.yaml_text import Text

if TYPE_CHECKING:
    from clearway.language.program import Program
    from clearway.language.rules import Rule

_CHECKED = (float, np.bool_)


@dataclass(frozen=True)
class Scope:
    program: Program
    rule: Rule
    compile_node: Callable[[Node, Scope], Code]
    source: Text = field(default_factory=Text)
    locals: dict[str, Code] = field(default_factory=dict)
    in_loop: bool = False
    iterations: int = 0  # how many of settle and fold enclose it
    unsound: frozenset[str] = frozenset()  # local names whose mistake is already reported

    def compile(self, node: Node) -> Code:
        return self.compile_node(node, self)

    def condition(self, node: Node) -> Code:
        return self.expect(node, BOOLEAN, "a condition")

    def expect(self, node: Node, wanted: Type, what: str) -> Code:
        return self.converted(self.compile(node), node, wanted, what)

    def converted(self, code: Code, node: Node, wanted: Type, what: str) -> Code:
        if fits(code.type, wanted) and not lacks_unit(code, wanted):
            return code
        if convert := conversion(code.type, wanted):
            return Code(wanted, lambda frame: convert(code.run(frame)))
        if isinstance(wanted, Words) and isinstance(code.constant, str):
            hint = did_you_mean(code.constant, wanted.choices or ())
            raise self.error(node, f"{what} must be {wanted}, not '{code.constant}'", hint)
        raise self.error(node, f"{what} must be {wanted}, not {code.type}", unit_hint(code.type, wanted))

    def with_local(self, name: str, type: Type, at: Node | int = 0, slot: str | None = None) -> Scope:
        """The scope with one more name, whose value is put in the frame: for a loop's name, in a slot of its own."""
        if name in KEYWORDS:
            raise self.error(at, f"'{name}' is a word of the language, and cannot be a name")
        if name in self.locals:
            raise self.error(at, f"the name '{name}' is already in use here")
        key = slot or name
        code = Code(type, lambda frame: frame.locals[key])
        return replace(self, locals={**self.locals, name: code}, in_loop=self.in_loop or bool(slot))

    def text(self, node: Node) -> str:
        return self.source[node.start : node.end]

    def error(self, at: Node | int, message: str, hint: str | None = None) -> InputError:
        location = self.source.location_of(at if isinstance(at, int) else at.start)
        return InputError(Problem(message, location, hint, self.rule.definition.citation.paragraph or None))

    @contextmanager
    def checking(self, at: Node | int, prefix: str = "") -> Iterator[None]:
        try:
            yield
        except TypeMismatch as mismatch:
            raise self.error(at, prefix + mismatch.message, mismatch.hint) from None
        except Fault as fault:
            raise self.error(at, str(fault)) from None

    def guarded(self, at: Node | int, type: Type, run: Callable[[Frame], Any]) -> Code:
        """Code whose faults are reported at this place."""

        faults = self.faults

        def guarded_run(frame: Frame) -> Any:
            try:
                value = run(frame)
                return finite(value) if isinstance(value, _CHECKED) else value
            except faults as fault:
                raise self.failure(at, fault, frame) from None

        return Code(type, guarded_run)

    @property
    def faults(self) -> tuple[type[Exception], ...]:
        return (*self.program.library.faults, Fault)

    def failure(self, at: Node | int, fault: Exception, frame: Frame) -> InputError:
        return self.error(at, f"{fault} (for {frame.record})" if frame.record else str(fault))

    def reference(self, node: Node, type: Type, origin: str) -> Reference | None:
        """Where the trace keeps this value. One inside a loop is not kept."""
        return None if self.in_loop else Reference(self.source, node.start, node.end, type, origin)

    def traced(self, node: Node, code: Code, origin: str) -> Code:
        """Code that leaves its value in the trace, so that the formula can be shown with its numbers."""
        reference, run = self.reference(node, code.type, origin), code.run
        if reference is None:
            return code

        def traced_run(frame: Frame) -> Any:
            value = run(frame)
            if frame.traced:
                frame.step.seen[reference] = value
            return value

        return Code(code.type, traced_run)


def lacks_unit(code: Code, other: Type) -> bool:
    """A gradient has no dimension, so without this `gradient <= 400` would mean 400 to 1."""
    return code.type == NUMBER and abs(code.constant or 0) > 1 and isinstance(other, Quantity) and other != NUMBER


def finite(value: Any) -> Any:
    if isinstance(value, float):
        if not math.isfinite(value):
            raise Fault("the result is too large to be a number")
    elif type(value) is np.bool_:
        return bool(value)  # truth is tested by identity
    return value
