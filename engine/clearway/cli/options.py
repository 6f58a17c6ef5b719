"""Options that several commands share."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., Any])

study = click.argument("study", type=Path, metavar="STUDY", help="A study file.")
ruleset = click.option("--ruleset", metavar="R", help="An id, a short name or a folder, in place of the study's.")
terrain = click.option(
    "--terrain",
    type=Path,
    multiple=True,
    metavar="PATH",
    help="A terrain file or folder, in place of the study's. May be repeated.",
)
obstacles = click.option(
    "--obstacles",
    type=Path,
    multiple=True,
    metavar="PATH",
    help="An obstacle file, in place of the study's. May be repeated.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
studies = click.argument(
    "studies", type=Path, nargs=-1, required=True, metavar="STUDY...", help="Study files, or folders of them."
)
jobs = click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="How many processes to use. The default is all cores."
)
scheduler = click.option(
    "--scheduler", metavar="ADDRESS", help="Send the work to a Dask cluster that sees the same files."
)
rulesets = click.argument(
    "rulesets",
    nargs=-1,
    metavar="[RULESET]...",
    help="Ids, short names or folders. The default is every shipped ruleset.",
)
more_rulesets = click.option("--ruleset", "more", multiple=True, metavar="R", help="The same as a RULESET.")
kind = click.option("--kind", metavar="KIND", help="Only this kind of study.")


def depth(default: int) -> Callable[[Command], Command]:
    words = "How many levels of working to show."
    return click.option(
        "--depth", type=click.IntRange(min=0), default=default, show_default=True, metavar="N", help=words
    )
