"""clearway evaluate"""

from __future__ import annotations

import json
import sys
from collections import Counter
from itertools import chain, count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clearway.cli import options
from clearway.cli.exits import COMPLIES, UNUSABLE_INPUT, exit_status, report_problems, worst_exit
from clearway.errors import InputError

if TYPE_CHECKING:
    from clearway.evaluation.result import Result


def evaluate(
    studies: Annotated[list[Path], typer.Argument(metavar="STUDY...", help="Study files.")],
    ruleset: options.Ruleset = None,
    terrain: options.Terrain = None,
    obstacles: options.Obstacles = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the report here. Several studies get a folder each.")
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Evaluate studies: each minimum altitude, what controls it, and the checks.

    Exit status: 0 complies, 1 a check fails or awaits approval, 2 the input cannot be used, 3 something is incomplete
    or not assessed. With several studies, --json prints a list.
    """
    from clearway.evaluation.entry import evaluate as evaluate_study

    exits, documents = [], []
    for study, folder in zip(studies, _folders(studies, out), strict=True):
        try:
            result = evaluate_study(study, ruleset, terrain=terrain or None, obstacles=obstacles or None)
        except InputError as error:
            report_problems(error)
            exits.append(UNUSABLE_INPUT)
            continue
        exits.append(exit_status(result.status))
        if as_json:
            documents.append(result.to_json())
        else:
            from clearway.reporting.terminal import print_result

            print_result(result)
        if folder:
            exits.append(_write_report(result, folder))
    if as_json and (documents or len(studies) > 1):
        print(json.dumps(documents if len(studies) > 1 else documents[0], indent=2, allow_nan=False))
    raise typer.Exit(worst_exit(exits))


def _write_report(result: Result, folder: Path) -> int:
    from clearway.reporting.package import PAGE, write_report

    try:
        kept = write_report(result, folder)
    except InputError as error:
        report_problems(error)
        return UNUSABLE_INPUT
    for name, path in kept.items():
        print(f"{name} was not as Clearway wrote it, so it is kept as {path}", file=sys.stderr)
    print(f"The report is {folder / PAGE}, with the PDF and the exports beside it.", file=sys.stderr)
    return COMPLIES


def _folders(studies: list[Path], out: Path | None) -> list[Path | None]:
    """Each is named after its study's file, with the folder of that file where two share a name."""
    if out is None or len(studies) == 1:
        return [out] * len(studies)
    stems = Counter(study.stem.casefold() for study in studies)
    folders: dict[str, Path] = {}
    for study in studies:
        name = study.stem if stems[study.stem.casefold()] == 1 else f"{study.resolve().parent.name}-{study.stem}"
        name = name.strip(".") or "study"
        choices = chain([name], (f"{name}-{number}" for number in count(2)))
        name = next(choice for choice in choices if choice.casefold() not in folders)
        folders[name.casefold()] = out / name
    return list(folders.values())
