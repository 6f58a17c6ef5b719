"""Checks the types in a syntax tree and turns it into code."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from typing import Any

from clearway.language import calls, loops, names, nodes, operators, spans
from clearway.language.absence import Absent, Fault
from clearway.language.display import show
from clearway.language.runtime import Code, Frame, extent
from clearway.language.scope import Scope, finite
from clearway.language.types import BOOLEAN, NEVER, TEXT, ListOf, Quantity, Words, common_type, list_of
from clearway.limits import LONGEST_LIST


def compile_node(node: nodes.Node, scope: Scope) -> Code:
    return _COMPILERS[type(node)](node, scope)


def _number(node: nodes.Number, scope: Scope) -> Code:
    return Code.of(Quantity(node.unit), node.unit.to_base(node.number))


def _string(node: nodes.String, scope: Scope, tolerant: bool = False) -> Code:
    if len(node.parts) == 1:
        return Code.of(Words((str(node.parts[0]),)), node.parts[0])
    parts = [part if isinstance(part, str) else scope.compile(part) for part in node.parts]

    def filled(part: Code, frame: Frame) -> str:
        try:
            value = part.run(frame)
        except Absent as absence:
            if not tolerant:
                raise
            return f"({show(absence, part.type)})"
        if calls.varies(value):
            raise Fault("in a search, text may not depend on the obstacle")
        return show(value, part.type)

    def run(frame: Frame) -> str:
        text = ""
        for part in parts:
            text += part if isinstance(part, str) else filled(part, frame)
            if len(text) > LONGEST_LIST:
                raise Fault(f"text may be at most {LONGEST_LIST:,} characters long")
        frame.run.spend(len(text) // 100)
        return text

    return scope.guarded(node, TEXT, run)


def compile_message(node: nodes.Node, scope: Scope) -> Code:
    """A check's message, which is still written when a value in it is absent."""
    assert isinstance(node, nodes.String)
    return _string(node, replace(scope, in_loop=True), tolerant=True)


def _unary(node: nodes.Unary, scope: Scope) -> Code:
    if node.operator == "not":
        condition = scope.condition(node.operand)
        return Code(BOOLEAN, lambda frame: spans.negation(condition.run(frame)))
    operand = scope.compile(node.operand)
    if not isinstance(operand.type, Quantity) or operand.type.unit.step:
        raise scope.error(node, f"cannot put a minus sign before {operand.type}")
    return Code(operand.type, lambda frame: spans.negative(operand.run(frame)))


def _binary(node: nodes.Binary, scope: Scope) -> Code:
    left, right = scope.compile(node.left), scope.compile(node.right)
    with scope.checking(node.operator_at):
        if node.operator in ("and", "or", "otherwise"):
            return operators.lazy(node.operator, left, right)
        result, operation = operators.strict(node.operator, left, right)
        if left.constant is not None and right.constant is not None:
            return Code.of(result, finite(operation(left.constant, right.constant)))
    first, second = left.run, right.run
    if isinstance(result, ListOf):
        return scope.guarded(node.operator_at, result, lambda frame: frame.run.bounded(first(frame) + second(frame)))

    def through_a_list(frame: Frame) -> Any:
        value, items = first(frame), second(frame)
        frame.run.spend(extent(items) // 2)
        return operation(value, items)

    if isinstance(right.type, ListOf):
        return scope.guarded(node.operator_at, result, through_a_list)
    return scope.guarded(node.operator_at, result, lambda frame: operation(first(frame), second(frame)))


def _conditional(node: nodes.Conditional, scope: Scope) -> Code:
    condition = scope.condition(node.condition)
    then, otherwise = scope.compile(node.then), scope.compile(node.otherwise)
    with scope.checking(node.otherwise, "the two results of 'if' differ: "):
        result = common_type(then.type, otherwise.type)

    def run(frame: Frame) -> Any:
        return operators.choose(condition.run(frame), lambda: then.run(frame), lambda: otherwise.run(frame))

    return scope.guarded(node, result, run)


def _list(node: nodes.ListOfItems, scope: Scope) -> Code:
    items = [scope.compile(item) for item in node.items]
    with scope.checking(node, "in a list, "):
        type = list_of(reduce(common_type, [NEVER, *(item.type for item in items)]))
    return scope.guarded(node, type, lambda frame: frame.run.bounded(item.run(frame) for item in items))


_COMPILERS: dict[type, Callable[[Any, Scope], Code]] = {
    nodes.Number: _number,
    nodes.String: _string,
    nodes.Unary: _unary,
    nodes.Binary: _binary,
    nodes.Conditional: _conditional,
    nodes.ListOfItems: _list,
    nodes.Name: names.compile_reference,
    nodes.Member: names.compile_reference,
    nodes.Call: names.compile_reference,
    nodes.Generator: loops.compile_generator,
    nodes.Selection: loops.compile_selection,
    nodes.Iteration: loops.compile_iteration,
}
