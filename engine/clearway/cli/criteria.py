"""clearway criteria: the tools of those who write rules."""

from __future__ import annotations

import click

from clearway.cli.criteria_proving import coverage, lint, test
from clearway.cli.criteria_reading import diff, list_rulesets, show
from clearway.cli.criteria_writing import new, schema

group = click.Group(
    "criteria",
    [list_rulesets, show, lint, test, coverage, diff, new, schema],
    help="Read, check, test and change rulesets.",
)
