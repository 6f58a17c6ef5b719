"""Turns the text of an expression into a syntax tree. Trees are kept between runs, as parsing is most of a load."""

from __future__ import annotations

import io
import pickle
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, ClassVar

from clearway import limits
from clearway.errors import InputError
from clearway.language import nodes
from clearway.language.nodes import Node, SyntaxMistake
from clearway.language.units import Unit
from clearway.memo import Memo
from clearway.yaml_text import Text

KEYWORDS = frozenset("and by else false for from if in not or otherwise over true where".split())  # noqa: SIM905


def parse_expression(source: Text) -> Node:
    return _located(source, is_message=False)


def parse_message(source: Text) -> Node:
    """Text with expressions in braces."""
    return _located(source, is_message=True)


def _located(source: Text, is_message: bool) -> Node:
    try:
        return _tree(str(source), is_message)
    except SyntaxMistake as mistake:
        raise InputError.at(source.location_of(mistake.offset), mistake.message, mistake.hint) from None


@lru_cache(maxsize=20_000)
def _tree(text: str, is_message: bool) -> Node:
    key = f"{is_message:d}{text}"
    if kept := _memo().get(key):
        tree: Node = _TreeReader(io.BytesIO(kept)).load()
        return tree
    from clearway.language import syntax

    tree = syntax.text_with_braces(text, 0) if is_message else syntax.expression(text)
    _memo().put(key, pickle.dumps(tree))
    return tree


@cache
def _memo() -> Memo:
    makers = [Path(__file__).with_name(name) for name in ("grammar.lark", "syntax.py", "nodes.py", "units.py")]
    return Memo("expressions", [*makers, Path(limits.__file__)])


class _TreeReader(pickle.Unpickler):
    """It can make nothing but a tree."""

    _CLASSES: ClassVar[dict[str, Any]] = {kind.__name__: kind for kind in (*nodes.Node.__subclasses__(), Unit)}

    def find_class(self, module: str, name: str) -> Any:
        return self._CLASSES[name]
