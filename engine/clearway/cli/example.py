"""clearway example"""

from __future__ import annotations

import os
from pathlib import Path

import click


@click.command()
@click.argument("name", required=False, metavar="[NAME]", help="The default is invented-island.")
@click.argument("folder", type=Path, required=False, metavar="[DIR]", help="The default is a folder called NAME.")
@click.option("--list", "only_list", is_flag=True, help="List the examples, and write nothing.")
def example(name: str | None, folder: Path | None, only_list: bool) -> None:
    """Write an example study to a folder. A file that is already there is never replaced."""
    import shlex
    import subprocess

    from clearway.authoring.example_studies import DEFAULT, example_titles, write_example

    if only_list or name is None:
        titles = example_titles()
        for each, title in titles.items():
            print(f"{each:{max(map(len, titles))}}  {title}")
        if only_list:
            return
        print()
    name = name or DEFAULT
    copy = write_example(name, folder or Path(name))
    for path in copy.kept:
        print(f"Kept {path}, which differs from the example's. Delete it to get a fresh one.")
    study = subprocess.list2cmdline([str(copy.study)]) if os.name == "nt" else shlex.quote(str(copy.study))
    print(f"The example {name} is in {copy.study.parent}. Next:")
    if copy.needs_terrain:
        print(f"  clearway terrain fetch {study}")
    print(f"  clearway evaluate {study}")
