"""How a function that rules may call is declared."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from clearway.language.types import Type, parse_type

Body = TypeVar("Body", bound=Callable[..., Any])
ResultType = Callable[[Sequence[Type]], Type]


@dataclass(frozen=True)
class Function:
    name: str
    signature: str  # as the reference prints it
    says: str
    topic: str
    run: Callable[..., Any]
    parameters: tuple[tuple[str, Type | None], ...]  # None where `result` checks the type
    required: int
    repeats: bool  # the last parameter takes any number of values, or one list of them
    result: Type | ResultType
    takes_spans: bool  # it handles uncertain values, and so can run over many obstacles at once
    takes_frame: bool
    cost: int  # steps charged for a call, so that endless geometry is refused as soon as endless sums


@dataclass
class Library:
    """The functions and named types that rules can use."""

    functions: dict[str, Function] = field(default_factory=dict)
    types: dict[str, Type] = field(default_factory=dict)
    cost: int = 1
    faults: tuple[type[Exception], ...] = ()  # what the host's functions raise for a question with no answer
    weigh: Callable[[Any], int] = lambda _: 0  # the further steps charged for making a large value

    def extended(self, types: dict[str, Type], cost: int, faults: tuple[type[Exception], ...]) -> Library:
        return Library(dict(self.functions), self.types | types, cost, faults)

    def function(self, signature: str, result: ResultType | None = None, spans: bool = False) -> Callable[[Body], Body]:
        """Declare a function as "name(first: TYPE, second: TYPE?, more: TYPE...) -> TYPE".

        A parameter without a type, and the result, are then checked by `result`. The docstring is the function's
        entry in the reference. A first Python parameter called `frame` receives the caller's frame.
        """
        head, _, gives = signature.partition(" -> ")
        name, _, listed = head.removesuffix(")").partition("(")
        written = [part.strip() for part in listed.split(";" if ";" in listed else ",") if part.strip()]
        pairs = [part.removesuffix("...").removesuffix("?").partition(": ") for part in written]

        def register(body: Body) -> Body:
            self.functions[name] = Function(
                name=name,
                signature=signature.replace(";", ","),
                says=" ".join((body.__doc__ or "").split()),
                topic=body.__module__,
                run=body,
                parameters=tuple((key, parse_type(text, self.types) if text else None) for key, _, text in pairs),
                required=sum(not part.endswith("?") for part in written),
                repeats=bool(written) and written[-1].endswith("..."),
                result=result or parse_type(gives, self.types),
                takes_spans=spans,
                takes_frame=next(iter(inspect.signature(body).parameters), None) == "frame",
                cost=self.cost,
            )
            return body

        return register


CORE = Library()
