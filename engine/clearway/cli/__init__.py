"""The command line. Each command imports what it needs when it runs, so that the others start quickly."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from typing import Annotated

import typer

from clearway import __version__
from clearway.cli import calc, compare, criteria, evaluate, example, explain, impact, import_study, terrain
from clearway.cli.exits import UNUSABLE_INPUT, report_problems
from clearway.errors import InputError

_OBJECTS_BETWEEN_COLLECTIONS = 300_000

app = typer.Typer(
    help="Check vectoring charts and flight procedures against obstacle clearance criteria.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("evaluate")(evaluate.evaluate)
app.command("explain")(explain.explain)
app.command("compare")(compare.compare)
app.command("impact")(impact.impact)
app.command("import")(import_study.import_study)
app.add_typer(terrain.app, name="terrain")
app.command("example")(example.example)
app.command("calc")(calc.calc)
app.add_typer(criteria.app, name="criteria")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"clearway {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    pass


def _spare_the_processor() -> None:
    """Nearly all that a run makes lives until its end, and nothing here multiplies large matrices."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main() -> None:
    _spare_the_processor()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows code page lacks some of users' letters
    try:
        app(prog_name="clearway")
    except InputError as error:
        report_problems(error)
        sys.exit(UNUSABLE_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(UNUSABLE_INPUT)
    except OSError as error:
        print(f"error: {error.filename or 'a file'}: {error.strerror or error}", file=sys.stderr)
        sys.exit(UNUSABLE_INPUT)
