"""clearway terrain"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from clearway.cli import options
from clearway.cli.exits import UNFINISHED

if TYPE_CHECKING:
    from clearway.formats.copernicus import Fetched
    from clearway.formats.copernicus_cache import Tile


_MOST_GAPS_NAMED = 5


@click.command()
@options.study
@click.option("--cache", type=Path, metavar="DIR", help="The folder to fill, in place of the study's.")
@click.option("--url", metavar="URL", help="A mirror of the publisher's layout. {metres} stands for 30 or 90.")
@options.ruleset
def fetch(study: Path, cache: Path | None, url: str | None, ruleset: str | None) -> None:
    """Download the Copernicus DEM tiles that the study's areas lack.

    Exit status: 0 the areas are covered, 2 the input cannot be used or a download failed, 3 gaps remain.
    """
    from clearway.evaluation.terrain_needs import download_folder, is_listed, terrain_needs
    from clearway.formats import copernicus
    from clearway.study.study_file import StudyFile

    file = StudyFile.open(study)
    folder = cache or download_folder(file)
    asked: set[Tile] = set()
    # An area can depend on the terrain, so new tiles can call for more.
    while tiles := (needs := terrain_needs(file, folder, ruleset)).tiles - asked:
        asked |= tiles
        _tell(_download(tiles, folder, url or copernicus.PUBLISHER_URL), folder)
    if folder.is_dir() and not is_listed(file, folder):
        print(f"Add {folder.absolute()} to the study's terrain list, or pass it with --terrain.")
    if not needs.gaps:
        print("The terrain covers every area of the study.")
        return
    for gap in needs.gaps[:_MOST_GAPS_NAMED]:
        print(f"Still incomplete: {gap}.")
    print(
        "The first terrain entry with a height wins, so list the downloads before coarse terrain, in their own folder."
    )
    sys.exit(UNFINISHED)


def _download(tiles: set[Tile], folder: Path, url: str) -> Fetched:
    from rich.console import Console
    from rich.progress import BarColumn, DownloadColumn, Progress, TaskID, TransferSpeedColumn

    from clearway.formats.copernicus import fetch_tiles

    print(f"Fetching {_count(len(tiles))} of the Copernicus DEM (© DLR and Airbus).", file=sys.stderr)
    columns = ("{task.description}", BarColumn(), DownloadColumn(), TransferSpeedColumn())
    tasks: dict[str, TaskID] = {}
    with Progress(*columns, console=Console(stderr=True)) as bars:

        def advance(name: str, received: int, size: int | None) -> None:
            if name not in tasks:
                tasks[name] = bars.add_task(name, total=size)
            bars.update(tasks[name], completed=received, total=size)

        return fetch_tiles(tiles, folder, url, progress=advance)


def _tell(fetched: Fetched, folder: Path) -> None:
    from clearway.obstacles.terrain import tile_name

    print(f"Downloaded {_count(len(fetched.downloaded))} into {folder}.")
    for what, tiles in (("Open sea", fetched.sea), ("Published only at 90 m", fetched.withheld)):
        if tiles:
            print(f"{what}: {', '.join(tile_name(*tile) for tile in tiles)}.")


def _count(tiles: int) -> str:
    return f"{tiles} tile" if tiles == 1 else f"{tiles} tiles"


group = click.Group("terrain", [fetch], help="Get the terrain that a study needs.")
