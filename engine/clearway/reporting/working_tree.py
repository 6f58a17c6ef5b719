"""The working of a value as a short tree, for the terminal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

from clearway.evaluation.result import why_incomplete
from clearway.evaluation.working import Formula, Working
from clearway.language.absence import NotApplicable
from clearway.language.definitions import Citation
from clearway.language.runtime import Step

_MOST_CHILDREN = 12

Line = tuple[str, str]  # a word for what it is, and its text


class WorkingTree:
    """A step is worked out once, nearest the top. Deeper than `depth` it is only named."""

    def __init__(self, cite: Callable[[Citation], str], depth: int) -> None:
        self.cite, self.depth = cite, depth
        self.is_cut_short = False

    def of(self, top: Step) -> Tree:
        root = Tree("", guide_style="dim")
        level, placed = [(top, root)], {top}
        for depth in range(self.depth + 2):
            beneath = []
            uses = Counter(step.rule for step in placed.union(*(step.children for step, _ in level)))
            for step, node in level:
                working = Working(step)
                lines = self._lines(working, is_top=step is top)
                if depth > self.depth:
                    has_more = bool(lines or step.children)
                    self.is_cut_short |= has_more
                    node.label = self._heading(working, uses[step.rule] > 1, " +" if has_more else "")
                    continue
                node.label = _with_lines(self._heading(working, uses[step.rule] > 1), lines)
                children = [child for child in step.children if child not in placed]
                placed.update(children[:_MOST_CHILDREN])
                beneath += [(child, node.add("")) for child in children[:_MOST_CHILDREN]]
                if len(children) > _MOST_CHILDREN:
                    node.add(Text(f"and {len(children) - _MOST_CHILDREN} more"))
            level = beneath
        return root

    def _heading(self, working: Working, is_repeated: bool, mark: str = "") -> Text:
        cites = ", ".join(filter(None, map(self.cite, working.citations)))
        cited = (f"  [{cites}]" if cites else "", "cyan")
        name = working.step.rule.name
        # Arguments are long to name, so they are given where they tell two applications of a rule apart.
        arguments = working.title.removeprefix(name) if is_repeated else ""
        return Text.assemble((name, "bold"), arguments, f" = {working.value}", cited, (mark, "dim"))

    def _lines(self, working: Working, is_top: bool) -> list[Line]:
        step = working.step
        lines: list[Line] = [("", working.says)] if is_top and working.says else []
        if is_top:
            lines += [("for", f"{name} = {value}") for name, value in working.arguments.items()]
        for condition, held, citation in working.conditions:
            paragraph = f"  [{self.cite(citation)}]" if citation and not held else ""
            lines.append(("since" if held else "not", _both(condition) + paragraph))
        if (formula := working.formula) and not working.is_constant:
            lines.append(("=", formula.written))
            if formula.filled not in (formula.written, working.value):
                lines.append(("=", formula.filled))
        for name, local, value in working.locals:
            lines.append(("where", " = ".join(dict.fromkeys([name, local.written, value]))))
        if working.inputs:
            lines.append(("study", "; ".join(f"{name} = {value}" for name, value in working.inputs.items())))
        lines += [("assumed" if note.kind == "assumption" else note.kind, note.text) for note in working.notes]
        is_own = not any(child.absence is step.absence for child in step.children)
        if (is_top or (step.absence and is_own)) and not isinstance(step.absence, NotApplicable):
            lines += [("lacks", reason) for reason in [why_incomplete(step)] if reason]
        return lines


def _with_lines(heading: Text, lines: list[Line]) -> RenderableType:
    grid = Table.grid(padding=(0, 1))
    grid.add_column(justify="right", style="dim", min_width=7, no_wrap=True)
    grid.add_column(overflow="fold")
    for word, text in lines:
        grid.add_row(word, Text(text))
    return Group(heading, grid) if lines else heading


def _both(formula: Formula) -> str:
    return formula.written if formula.filled == formula.written else f"{formula.written}: {formula.filled}"
