"""clearway criteria: the tools of those who write rules."""

from __future__ import annotations

import typer

from clearway.cli import criteria_proving

app = typer.Typer(help="Read, check, test and change rulesets.", no_args_is_help=True, rich_markup_mode=None)
app.command("lint")(criteria_proving.lint)
app.command("test")(criteria_proving.test)
app.command("coverage")(criteria_proving.coverage)
