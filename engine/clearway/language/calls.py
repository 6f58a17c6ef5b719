"""Checks and runs calls of functions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from clearway.errors import did_you_mean
from clearway.language import nodes, spans
from clearway.language.absence import Missing, NotApplicable, NotAssessed, NotAuthorized
from clearway.language.functions import Function
from clearway.language.runtime import Code, Frame
from clearway.language.scope import Scope, lacks_unit
from clearway.language.types import BOOLEAN, NUMBER, ListOf, Quantity, Type, TypeMismatch, common_type, fits, unit_hint
from clearway.language.units import Unit

_MAY_VARY = (spans.Uncertain, tuple)


def varies(value: Any) -> bool:
    """Whether a value stands for many obstacles at once."""
    if isinstance(value, spans.Uncertain):
        return value.varies
    if isinstance(value, tuple):
        for item in value:
            if isinstance(item, _MAY_VARY) and varies(item):
                return True
    return False


def matched(call: nodes.Call, parameters: Sequence[str], required: int, scope: Scope) -> dict[str, nodes.Node]:
    """The call's arguments by parameter name."""
    callee = scope.text(call.callee)
    usage = f"It is written {callee}({', '.join(parameters)})." if parameters else f"It is written {callee}."
    found: dict[str, nodes.Node] = {}
    for place, (name, argument) in enumerate(call.arguments):
        if name is None and place >= len(parameters):
            raise scope.error(argument, f"{callee} is given too many values", usage)
        name = name or parameters[place]
        if name not in parameters:
            raise scope.error(argument, f"{callee} takes no '{name}'", did_you_mean(name, parameters) or usage)
        if name in found:
            raise scope.error(argument, f"{callee} is given '{name}' twice", usage)
        found[name] = argument
    for name in parameters[:required]:
        if name not in found:
            raise scope.error(call, f"{callee} needs a value for '{name}'", usage)
    return found


def compile_function(function: Function, call: nodes.Call, scope: Scope) -> Code:
    arguments, types, spread = _arguments(function, call, scope)
    with scope.checking(call, f"in {function.name}(), "):
        result = function.result if isinstance(function.result, Type) else function.result(types)
        if function.repeats and any(lacks_unit(argument, result) for argument in arguments):
            raise TypeMismatch(f"{result} and a number cannot be mixed", unit_hint(result, NUMBER))
    runs = [argument.run for argument in arguments]
    takes_lists = any(isinstance(argument.type, ListOf) for argument in arguments)
    name, weigh = f"{function.name} {result}", scope.program.library.weigh  # by type too, as true equals 1

    def run(frame: Frame) -> Any:
        values = tuple([each(frame) for each in runs])
        if takes_lists:
            frame.run.spend_on(values)
        if spread:
            values = (*values[:-1], *values[-1])
        if not function.takes_spans:
            spans.certain(values)
        if function.takes_frame:
            return function.run(frame, *values)
        if function.takes_spans:
            return function.run(*values)
        # The same call gives the same object, so an area that a search asks for again is built once.
        key = (name, values)
        if key not in frame.run.calls:
            frame.run.calls[key] = made = function.run(*values)
            frame.run.spend(len(made) if isinstance(made, tuple) else function.cost + weigh(made))
        return frame.run.calls[key]

    return scope.guarded(call, result, run)


def _arguments(function: Function, call: nodes.Call, scope: Scope) -> tuple[list[Code], list[Type], bool]:
    """The arguments in order, their types, and whether the last is a list that stands for many."""
    parameters = list(function.parameters)
    if function.repeats:
        extra = max(len(call.arguments) - len(parameters), 0)
        parameters += [(f"{parameters[-1][0]} {number + 2}", parameters[-1][1]) for number in range(extra)]
    given = matched(call, [name for name, _ in parameters], function.required, scope)
    codes: list[Code] = []
    types, spread = [], False
    for name, wanted in parameters[: len(given)]:
        if name not in given:
            raise scope.error(call, f"{function.name} needs a value for '{name}'")
        code = scope.compile(given[name])
        spread = function.repeats and len(given) == len(function.parameters) == len(codes) + 1
        spread = spread and isinstance(code.type, ListOf)
        if wanted is not None:
            what = f"'{name.split()[0]}' of {function.name}()"
            code = scope.converted(code, given[name], ListOf(wanted) if spread else wanted, what)
        codes.append(code)
        types.append(code.type.item if spread and isinstance(code.type, ListOf) else code.type)
    return codes, types, spread


def _with_unit(call: nodes.Call, scope: Scope) -> tuple[Code, Unit]:
    given = matched(call, ["value", "unit"], 2, scope)
    value = scope.compile(given["value"])
    try:
        unit = Unit.parse(scope.text(given["unit"]))
    except ValueError as error:
        raise scope.error(given["unit"], str(error)) from None
    if not fits(value.type, Quantity(unit)):
        raise scope.error(call, f"{value.type} cannot be measured in {unit}")
    return value, unit


def _number(call: nodes.Call, scope: Scope) -> Code:
    """The plain number of these units in a quantity, for an empirical formula: `number(d, NM)`."""
    value, unit = _with_unit(call, scope)
    return Code(NUMBER, lambda frame: spans.rising(unit.from_base, value.run(frame)))


def _shown_in(call: nodes.Call, scope: Scope) -> Code:
    """The same quantity, to be shown in this unit."""
    value, unit = _with_unit(call, scope)
    return Code(Quantity(unit), value.run)


def _has_value(*absences: type[Exception]) -> Callable[[nodes.Call, Scope], Code]:
    def compile_test(call: nodes.Call, scope: Scope) -> Code:
        value = scope.compile(matched(call, ["value"], 1, scope)["value"])

        def run(frame: Frame) -> bool:
            try:
                value.run(frame)
            except absences:
                return False
            return True

        return scope.traced(call, Code(BOOLEAN, run), "local")

    return compile_test


def _if_applicable(call: nodes.Call, scope: Scope) -> Code:
    """The value or, where it does not apply, the other. Unlike `otherwise`, it lets a missing input through."""
    given = matched(call, ["value", "other"], 2, scope)
    value, other = scope.compile(given["value"]), scope.compile(given["other"])
    with scope.checking(call, "in if_applicable(), "):
        result = common_type(value.type, other.type)

    def run(frame: Frame) -> Any:
        try:
            return value.run(frame)
        except NotApplicable:
            return other.run(frame)

    return Code(result, run)


# Forms that look like functions, but take a unit or a value that may be absent: signature, description, compiler.
SPECIAL_FORMS: dict[str, tuple[str, str, Callable[[nodes.Call, Scope], Code]]] = {
    "number": ("number(value, unit) -> number", _number.__doc__ or "", _number),
    "shown_in": ("shown_in(value, unit) -> the same quantity", _shown_in.__doc__ or "", _shown_in),
    "given": (
        "given(value) -> boolean",
        "False where an input is missing or a rule does not apply.",
        _has_value(Missing, NotApplicable),
    ),
    "applies": (
        "applies(value) -> boolean",
        "False where a rule does not apply. Unlike given(), it lets a missing input through.",
        _has_value(NotApplicable),
    ),
    "if_applicable": ("if_applicable(value, other) -> either", _if_applicable.__doc__ or "", _if_applicable),
    "assessed": (
        "assessed(value) -> boolean",
        "False where the criteria are lacking, or their construction cannot be drawn.",
        _has_value(NotAssessed),
    ),
    "authorized": ("authorized(value) -> boolean", "False where a value is not authorized.", _has_value(NotAuthorized)),
}
