"""Applies the grammar to the text of an expression, and words its mistakes."""

from __future__ import annotations

import math
import re
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from clearway.errors import did_you_mean
from clearway.language import nodes
from clearway.language.nodes import Node, SyntaxMistake, children
from clearway.language.units import NAMED_UNITS, Unit, spelt_out
from clearway.limits import DEEPEST_EXPRESSION, LONGEST_EXPRESSION

_NUMBER = re.compile(r"[0-9.]+(?:[eE][-+]?[0-9]+)?")
_QUOTED = re.compile(r"\"[^\"]*\"|'[^']*'")
_THOUSANDS = re.compile(r"(?<![\w.])[0-9]{1,3},[0-9]{3}\b")
_DEEPEST_BRACES = 3
_INSTEAD = {
    "=": "Compare with '=='.",
    "&": "Write 'and'.",
    "|": "Write 'or'.",
    "!": "Write 'not', or '!=' for 'is not equal to'.",
    "%": "Write 'percent', as in '24 percent'.",
    "°": "Write 'deg', 'degC' or 'degF'.",
    "×": "Multiply with '*'.",
    "÷": "Divide with '/'.",
    "−": "Write the minus sign as a hyphen.",
    "≤": "Write '<='.",
    "≥": "Write '>='.",
    "*": "Write a power with '^'.",
    '"': "This quote is not closed.",
    ":": "Write a slope as a ratio: 40:1 is 1 / 40.",
    "if": "Write 'A if CONDITION else B', or use 'cases'.",
}


def expression(text: str) -> Node:
    if not text.strip():
        raise SyntaxMistake(0, "the expression is empty")
    if len(text) > LONGEST_EXPRESSION:
        raise SyntaxMistake(
            0, f"an expression may be at most {LONGEST_EXPRESSION:,} characters long", "Split it with 'let'."
        )
    if separated := _THOUSANDS.search(_QUOTED.sub(lambda quoted: " " * len(quoted[0]), text)):
        hint = f"Write {separated[0].replace(',', '')}, or put a space after the comma between two values."
        raise SyntaxMistake(separated.start(), "a number in a rule has no thousands separator", hint)
    try:
        tree: Any = _parser().parse(text)
    except UnexpectedCharacters as error:
        raise SyntaxMistake(
            error.pos_in_stream or 0, f"'{error.char}' has no meaning here", _INSTEAD.get(error.char)
        ) from None
    except UnexpectedToken as error:
        raise _unexpected(text, error) from None
    level: list[Node] = [tree]
    for _ in range(DEEPEST_EXPRESSION):
        level = [child for node in level for child in children(node)]
        if len(level) > LONGEST_EXPRESSION:  # a chained comparison has its middle twice, so nested ones double
            break
    if level:
        raise SyntaxMistake(0, f"an expression may be nested at most {DEEPEST_EXPRESSION} deep", "Split it with 'let'.")
    root: Node = tree
    return root


def _unexpected(text: str, error: UnexpectedToken) -> SyntaxMistake:
    token = error.token
    if token.type == "$END":
        unclosed = text.count("(") > text.count(")") or text.count("[") > text.count("]")
        no_else = "A bracket is not closed." if unclosed else "An 'if' needs an 'else'." if " if " in text else None
        return SyntaxMistake(len(text.rstrip()) - 1, "the expression stops too soon", no_else)
    offset = token.start_pos or 0
    if token.type == "NAME" and re.search(r"(?<![\w.])[0-9.]+\s*$", text[:offset]):
        known = [name for name in NAMED_UNITS if name != "date"]
        hint = spelt_out(token) or did_you_mean(token, known) or f"Units: {', '.join(known)}. To multiply, write '*'."
        return SyntaxMistake(offset, f"'{token}' is not a unit", hint)
    return SyntaxMistake(
        offset, f"'{token}' is not expected here", _INSTEAD.get(token) or _INSTEAD.get(text.split()[0])
    )


def text_with_braces(text: str, offset: int) -> nodes.String:
    parts: list[str | Node] = []
    done = 0
    opened: list[int] = []
    for brace in re.finditer("[{}]", text):
        at = brace.start()
        if brace[0] == "{":
            opened.append(at)
        elif not opened:
            raise SyntaxMistake(offset + at, "this brace closes nothing")
        elif len(opened) > _DEEPEST_BRACES:
            raise SyntaxMistake(offset + at, f"braces may be nested at most {_DEEPEST_BRACES} deep")
        elif len(opened) > 1:
            opened.pop()
        else:
            start = opened.pop()
            # Padding keeps the offsets of the inner expression true to the whole text.
            parts += [text[done:start], expression(" " * (offset + start + 1) + text[start + 1 : at])]
            done = at + 1
    if opened:
        raise SyntaxMistake(offset + opened[0], "this brace is not closed")
    return nodes.String(offset, offset + len(text), [*parts, text[done:]])


def _span(first: Any, last: Any) -> tuple[int, int]:
    return (
        first.start_pos or 0 if isinstance(first, Token) else first.start,
        last.end_pos or 0 if isinstance(last, Token) else last.end,
    )


@v_args(inline=True)
class _Tree(Transformer[Token, Node]):
    def quantity(self, token: Token) -> Node:
        digits = _NUMBER.findall(token)[0]
        unit_text = token[len(digits) :].strip()
        start, end = _span(token, token)
        if not math.isfinite(float(digits) * 1e6):
            raise SyntaxMistake(start, "this number is too large")
        try:
            return nodes.Number(start, end, float(digits), Unit.parse(unit_text) if unit_text else Unit())
        except ValueError as error:
            raise SyntaxMistake(start, str(error)) from None

    def string(self, token: Token) -> Node:
        start, end = _span(token, token)
        return nodes.String(start, end, text_with_braces(token[1:-1], start + 1).parts)

    def name(self, token: Token) -> Node:
        return nodes.Name(*_span(token, token), str(token))

    def member(self, owner: Node, name: Token) -> Node:
        return nodes.Member(*_span(owner, name), owner, str(name))

    def bracketed(self, opening: Token, inner: Node, closing: Token) -> Node:
        inner.start, inner.end = _span(opening, closing)
        return inner

    def unary(self, operator: Token, operand: Node) -> Node:
        if operator == "-" and isinstance(operand, nodes.Number):  # so that -20 degC is a temperature
            return nodes.Number(*_span(operator, operand), -operand.number, operand.unit)
        return nodes.Unary(*_span(operator, operand), str(operator), operand)

    def binary(self, left: Node, operator: Token, right: Node) -> Node:
        return nodes.Binary(*_span(left, right), " ".join(operator.split()), operator.start_pos or 0, left, right)

    def comparison(self, *chain: Any) -> Node:
        joined = self.binary(*chain[:3])
        for at in range(2, len(chain) - 1, 2):
            link = self.binary(*chain[at : at + 3])
            joined = nodes.Binary(*_span(joined, link), "and", link.start, joined, link)
        return joined

    def conditional(self, then: Node, condition: Node, otherwise: Node) -> Node:
        return nodes.Conditional(*_span(then, otherwise), condition, then, otherwise)

    def call(self, callee: Node, arguments: Any, closing: Token) -> Node:
        return nodes.Call(*_span(callee, closing), callee, [*(arguments or ())])

    def call_over(self, callee: Node, generator: Node, closing: Token) -> Node:
        return nodes.Call(*_span(callee, closing), callee, [(None, generator)])

    def selection(self, callee: Node, head: Node, condition: Node | None, rank: Node | None, closing: Token) -> Node:
        if not (isinstance(head, nodes.Binary) and head.operator == "in" and isinstance(head.left, nodes.Name)):
            raise SyntaxMistake(head.start, "'where' and 'by' must follow 'NAME in COLLECTION'")
        clause = nodes.Clause(head.start, head.end, head.left.name, head.right, condition)
        return nodes.Selection(*_span(callee, closing), callee, clause, rank)

    def ranking(self, callee: Node, head: Node, rank: Node, closing: Token) -> Node:
        return self.selection(callee, head, None, rank, closing)

    def iteration(self, callee: Node, name: Token, first: Node, *rest: Any) -> Node:
        item, _, collection, following, closing = rest
        over = self.clause(item, None, collection, None) if item else None
        return nodes.Iteration(*_span(callee, closing), callee, str(name), first, over, following)

    def clause(self, name: Token, _: Token | None, collection: Node, condition: Node | None) -> nodes.Clause:
        return nodes.Clause(*_span(name, condition or collection), str(name), collection, condition)

    def generator(self, item: Node, *clauses: nodes.Clause) -> Node:
        return nodes.Generator(*_span(item, clauses[-1]), item, [*clauses])

    def positional(self, value: Node) -> tuple[None, Node]:
        return None, value

    def named(self, name: Token, value: Node) -> tuple[str, Node]:
        return str(name), value

    def items(self, *items: Any) -> tuple[Any, ...]:
        return items

    arguments = items

    def list(self, opening: Token, items: Any, closing: Token) -> Node:
        return nodes.ListOfItems(*_span(opening, closing), [*(items or ())])


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    units = "|".join(name for name in NAMED_UNITS if name != "date")
    grammar += f"\nUNIT: /(?:{units})\\b/\n"
    return Lark(grammar, start="expression", parser="lalr", lexer="basic", transformer=_Tree())
