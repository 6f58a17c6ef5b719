"""Arguments that the criteria commands share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from clearway.authoring.compiled import CompiledRuleset

Rulesets = Annotated[
    list[str] | None,
    typer.Argument(metavar="[RULESET]...", help="Ids, short names or folders. The default is every shipped ruleset."),
]
MoreRulesets = Annotated[list[str] | None, typer.Option("--ruleset", metavar="R", help="The same as a RULESET.")]
Kind = Annotated[str | None, typer.Option("--kind", metavar="KIND", help="Only this kind of study.")]
Depth = Annotated[int, typer.Option("--depth", metavar="N", min=0, help="How many levels of working to show.")]


def compiled(names: list[str] | None, more: list[str] | None, kind: str | None) -> list[CompiledRuleset]:
    from clearway.authoring.compiled import CompiledRuleset, editions_named

    return [CompiledRuleset.of(edition, kind) for edition in editions_named([*(names or ()), *(more or ())], kind)]


def counted(number: int, one: str, many: str | None = None) -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"
