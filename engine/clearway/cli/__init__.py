"""The command line. Each command imports what it needs when it runs, so that the others start quickly."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys

import click

from clearway import __version__
from clearway.call_stack import with_room
from clearway.cli import calc, compare, criteria, evaluate, example, explain, impact, import_study, terrain
from clearway.cli.exits import UNUSABLE_INPUT, report_problems
from clearway.errors import InputError

_OBJECTS_BETWEEN_COLLECTIONS = 300_000

app = click.Group(
    "clearway",
    [
        evaluate.evaluate,
        explain.explain,
        compare.compare,
        impact.impact,
        import_study.import_study,
        terrain.group,
        example.example,
        calc.calc,
        criteria.group,
    ],
    help="Check vectoring charts and flight procedures against obstacle clearance criteria.",
    context_settings={"max_content_width": 120},
)
click.version_option(__version__, message="clearway %(version)s", help="Print the version.")(app)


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
        with_room(lambda: app(prog_name="clearway"))
    except InputError as error:
        report_problems(error)
        sys.exit(UNUSABLE_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(UNUSABLE_INPUT)
    except OSError as error:
        print(f"error: {error.filename or 'a file'}: {error.strerror or error}", file=sys.stderr)
        sys.exit(UNUSABLE_INPUT)
