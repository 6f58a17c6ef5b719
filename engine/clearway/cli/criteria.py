"""clearway criteria: the tools of those who write rules."""

from __future__ import annotations

import typer

from clearway.cli import criteria_proving, criteria_reading, criteria_writing

app = typer.Typer(help="Read, check, test and change rulesets.", no_args_is_help=True, rich_markup_mode=None)
app.command("list")(criteria_reading.list_rulesets)
app.command("show")(criteria_reading.show)
app.command("lint")(criteria_proving.lint)
app.command("test")(criteria_proving.test)
app.command("coverage")(criteria_proving.coverage)
app.command("diff")(criteria_reading.diff)
app.command("new")(criteria_writing.new)
app.command("schema")(criteria_writing.schema)
