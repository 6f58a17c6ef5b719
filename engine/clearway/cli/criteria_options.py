"""What the criteria commands share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from clearway.authoring.compiled import CompiledRuleset


def compiled(names: Sequence[str], more: Sequence[str], kind: str | None) -> list[CompiledRuleset]:
    from clearway.authoring.compiled import CompiledRuleset, editions_named

    return [CompiledRuleset.of(edition, kind) for edition in editions_named([*names, *more], kind)]


def counted(number: int, one: str, many: str | None = None) -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"
