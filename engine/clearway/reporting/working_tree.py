"""The working of a value as a short tree, for the terminal."""

from __future__ import annotations

from collections.abc import Callable

from rich.text import Text
from rich.tree import Tree

from clearway.evaluation.result import why_incomplete
from clearway.evaluation.working import Formula, Working
from clearway.language.definitions import Citation
from clearway.language.runtime import Step

Cite = Callable[[Citation], str]

_MOST_CHILDREN = 12


def working_tree(step: Step, cite: Cite, depth: int) -> Tree:
    """A step is worked out once, and only named where it is used again or lies deeper than `depth`."""
    return _tree(Working(step), cite, depth, set())


def _tree(working: Working, cite: Cite, depth: int, shown: set[Step]) -> Tree:
    cites = ", ".join(filter(None, map(cite, working.citations)))
    label = Text.assemble((working.title, "bold"), f" = {working.value}", (f"  [{cites}]" if cites else "", "cyan"))
    tree = Tree(label, guide_style="dim")
    if depth < 0 or working.step in shown:
        return tree
    shown.add(working.step)
    for line in _lines(working, cite):
        label.append(f"\n{line}", "dim")
    children = working.children
    tree.children = [_tree(child, cite, depth - 1, shown) for child in children[:_MOST_CHILDREN]]
    if len(children) > _MOST_CHILDREN:
        tree.add(Text(f"and {len(children) - _MOST_CHILDREN} more"))
    return tree


def _lines(working: Working, cite: Cite) -> list[str]:
    lines = []
    for condition, held, citation in working.conditions:
        rejected = f"not the case of {cite(citation)}:" if citation else "not the case:"
        lines.append(f"{'because' if held else rejected} {_both(condition)}")
    formula = working.formula
    if formula and formula.written.replace(",", "").strip('"') != working.value.replace(",", ""):
        lines.append(_both(formula))
    lines += [f"where {name} = {formula.written} = {value}" for name, formula, value in working.locals]
    if working.inputs:
        lines.append("from the study: " + "; ".join(f"{name} = {value}" for name, value in working.inputs.items()))
    lines += [f"{note.kind}: {note.text}" for note in working.notes]
    if working.step.absence and working.step.absence.state != "not-applicable":
        lines.append(why_incomplete(working.step))
    return lines


def _both(formula: Formula) -> str:
    return formula.written if formula.filled == formula.written else f"{formula.written}  ->  {formula.filled}"
