"""The template of one cell of a form: Jinja's `{{ name }}` and `{% if %}`, and nothing else.

Jinja only parses it. With no loops, calls or includes, and names that lead only to figures, a stranger's template
cannot read a file, reach Python, do arithmetic or run for long.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from jinja2 import Environment, TemplateSyntaxError, nodes

from clearway.errors import InputError, did_you_mean
from clearway.evaluation.status import Status, worst
from clearway.reporting.form_figures import Figure, Figures
from clearway.reporting.wording import STATUS_WORDS
from clearway.yaml_text import Text

LONGEST_TEMPLATE = 1500  # characters, which also bounds how deeply it nests
_ALLOWED = "A cell may hold text, {{ NAME }}, and {% if %} with not, and, or, 'is defined' and 'is incomplete'."


@dataclass(frozen=True)
class Cell:
    text: str = ""
    lack: Status | None = None

    @property
    def warning(self) -> str:
        return f"({STATUS_WORDS[self.lack].lower()})" if self.lack else ""

    def __str__(self) -> str:
        return f"{self.text} {self.warning}".strip()


class CellTemplate:
    """A cell that prints an incomplete figure, or `rests_on` one, is marked, whatever its template says."""

    def __init__(self, source: Text, known: set[str], rests_on: list[Text]) -> None:
        self._source, self._known, self._rests_on = source, known, rests_on
        if len(source) > LONGEST_TEMPLATE:
            raise InputError.at(source.location, f"a cell may have at most {LONGEST_TEMPLATE:,} characters")
        try:
            tree = Environment().parse(source)
        except TemplateSyntaxError as error:
            raise InputError.at(source.location, f"this cell cannot be read: {error.message}", _ALLOWED) from None
        except (RecursionError, ValueError):
            raise self._refusal() from None
        self._body = tree.body
        self._optional = {self._name(test.node) for test in tree.find_all(nodes.Test) if test.name == "defined"}
        for node in self._body:
            self._check_statement(node)
        for name in rests_on:
            self._require(name, name)

    def filled(self, figures: Figures) -> Cell:
        pieces = list(self._pieces(self._body, figures))
        lines = (" ".join(line.split()) for line in "".join(piece.text for piece in pieces).splitlines())
        text = "\n".join(filter(None, lines))
        if text:
            pieces += [figures[name] for name in self._rests_on if name in self._known]
        lacks = [piece.lack for piece in pieces if piece.lack]
        return Cell(text, worst(lacks) if lacks else None)

    def _pieces(self, body: list[nodes.Node], figures: Figures) -> Iterator[Figure]:
        for node in body:
            if isinstance(node, nodes.If):
                met = (branch.body for branch in (node, *node.elif_) if self._holds(branch.test, figures))
                yield from self._pieces(next(met, node.else_), figures)
            elif isinstance(node, nodes.Output):
                for part in node.nodes:
                    yield Figure(part.data) if isinstance(part, nodes.TemplateData) else self._figure(part, figures)

    def _holds(self, node: nodes.Node, figures: Figures) -> bool:
        if isinstance(node, nodes.Not):
            return not self._holds(node.node, figures)
        if isinstance(node, nodes.And | nodes.Or):
            sides = (self._holds(side, figures) for side in (node.left, node.right))
            return all(sides) if isinstance(node, nodes.And) else any(sides)
        if isinstance(node, nodes.Test):
            if node.name == "defined":
                return self._name(node.node) in self._known
            return self._figure(node.node, figures).lack is not None
        return self._figure(node, figures).holds

    def _figure(self, node: nodes.Node, figures: Figures) -> Figure:
        name = self._name(node)
        return figures[name] if name in self._known else Figure()

    def _check_statement(self, node: nodes.Node) -> None:
        if isinstance(node, nodes.If):
            self._check_condition(node.test)
            for inner in (*node.body, *node.elif_, *node.else_):
                self._check_statement(inner)
        elif isinstance(node, nodes.Output):
            for part in node.nodes:
                if not isinstance(part, nodes.TemplateData):
                    self._require(self._name(part), self._source)
        else:
            raise self._refusal()

    def _check_condition(self, node: nodes.Node) -> None:
        if isinstance(node, nodes.Not | nodes.And | nodes.Or | nodes.Test):
            if isinstance(node, nodes.Test) and node.name not in ("defined", "incomplete"):
                raise self._refusal()
            for inner in node.iter_child_nodes():
                self._check_condition(inner)
            if isinstance(node, nodes.Test):
                self._name(node.node)
        else:
            self._require(self._name(node), self._source)

    def _name(self, node: nodes.Node) -> str:
        if isinstance(node, nodes.Getattr):
            return f"{self._name(node.node)}.{node.attr}"
        if isinstance(node, nodes.Name):
            return node.name
        raise self._refusal()

    def _require(self, name: str, source: Text) -> None:
        if name not in self._known and name not in self._optional:
            hint = did_you_mean(name, self._known) or "To print a figure, give its rule 'report: true'."
            raise InputError.at(source.location, f"'{name}' is neither a reported value nor a text of the study", hint)

    def _refusal(self) -> InputError:
        return InputError.at(self._source.location, "a form cannot do this", _ALLOWED)
