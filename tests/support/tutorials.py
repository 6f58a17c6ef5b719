"""Follows a Markdown page as its reader would.

A block under a line that is only a `path` is a file. In a console block, each command must print the lines after it, in
that order, whatever the spacing; `...` marks what is left out. It must exit with 0, unless `echo $?` shows otherwise.
"""

import re
import shlex
from pathlib import Path

from support.studies import run_cli

DOCS = Path(__file__).resolve().parents[2] / "docs"
_BLOCK = re.compile(r"^(?:`(?P<path>[^`\n]+)`\n)?```(?P<language>\w*)\n(?P<text>.*?)^```$", re.MULTILINE | re.DOTALL)


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def follow(name):
    """Write the page's files in the current folder and run its commands. Gives the commands that ran."""
    ran = []
    for block in _BLOCK.finditer(page(name)):
        if block["path"]:
            Path(block["path"]).parent.mkdir(parents=True, exist_ok=True)
            Path(block["path"]).write_text(block["text"], encoding="utf-8")
        elif block["language"] == "console":
            ran += [_run(session) for session in re.split(r"^\$ (?=clearway )", block["text"], flags=re.MULTILINE)[1:]]
    return ran


def _run(session):
    session, _, status = session.partition("$ echo $?\n")
    command, *shown = session.splitlines()
    run = run_cli(*shlex.split(command)[1:])
    assert run.status == int(status or 0), f"{command}\n{run.stdout}{run.stderr}"
    printed = (line.split() for line in run.stdout.splitlines())
    for line in shown:
        assert line == "..." or line.split() in printed, f"{command} does not print\n{line}\nin\n{run.stdout}"
    return command
