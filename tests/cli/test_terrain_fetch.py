import pytest

from clearway.formats import copernicus
from support.studies import evaluate, run_cli, write_chart, write_terrain
from support.tile_server import tile_server

MIDDLE = (30.5, -39.5)  # of tile N30W040


@pytest.fixture
def server(tmp_path, monkeypatch):
    with tile_server(tmp_path, monkeypatch) as running:
        monkeypatch.setattr(copernicus, "PUBLISHER_URL", running.url)
        yield running


def fetch(server, study, *options):
    return run_cli("terrain", "fetch", study, "--url", server.url, *options)


def downloads(server):
    return [path for path in server.requests if path.endswith(".tif")]


def test_a_missing_folder_names_the_command_that_then_fills_it(tmp_path, server):
    tile = server.publish(30, -40, 304.8, metres=(30,), posts=1200)
    server.publish(31, -40, 0)
    study = write_chart(tmp_path / "s", terrain=["terrain/"], centre=MIDDLE)
    before = run_cli("evaluate", study)
    assert before.status == 2 and "clearway terrain fetch" in before.stderr
    assert fetch(server, study).status == 0
    assert downloads(server) == [tile]
    assert evaluate(study).value("A") == 1000 + 200 + 1000
    server.requests.clear()
    assert fetch(server, study).status == 0
    assert server.requests == []


def test_the_buffer_counts_and_unlisted_tiles_are_sea(tmp_path, server):
    server.publish(30, -40, 10, metres=(30,), posts=1200)
    # The sector ends 2 NM short of 31 N, and its buffer runs over.
    study = write_chart(tmp_path / "s", terrain=["terrain/"], centre=(30.8, -39.5))
    run = fetch(server, study)
    assert run.status == 0 and "Open sea: N31W040." in run.stdout


def test_terrain_that_the_study_has_is_not_fetched(tmp_path, server):
    assert fetch(server, write_chart(tmp_path / "s", reach=15), "--cache", tmp_path / "cache").status == 0
    assert server.requests == []


def test_a_cache_outside_the_study_is_pointed_out(tmp_path, server):
    server.publish(30, -40, 10, metres=(30,), posts=1200)
    study = write_chart(tmp_path / "s", terrain=[], centre=MIDDLE)
    assert "--cache" in fetch(server, study).stderr
    run = fetch(server, study, "--cache", tmp_path / "cache")
    assert run.status == 0 and f"Add {tmp_path / 'cache'} to the study" in run.stdout


def test_downloads_stay_out_of_a_folder_with_a_stated_unit(tmp_path, server):
    server.publish(30, -40, 10, metres=(30,), posts=1200)
    (tmp_path / "survey").mkdir()
    write_terrain(tmp_path / "survey/a.tif", centre=MIDDLE, reach=2)
    study = write_chart(tmp_path, terrain=[{"path": "survey", "unit": "ft"}, "open"], centre=MIDDLE)
    assert fetch(server, study).status == 0
    assert [len(list((tmp_path / name).iterdir())) for name in ("survey", "open")] == [1, 1]


def test_a_failed_download_is_neither_sea_nor_kept(tmp_path, server):
    server.faults[server.publish(30, -40, 10)] = [404]
    run = fetch(server, write_chart(tmp_path / "s", terrain=["terrain/"], centre=MIDDLE))
    assert run.status == 2 and "N30W040 could not be downloaded" in run.stderr
    assert list((tmp_path / "s/terrain").iterdir()) == []


def test_gaps_that_remain_are_told(tmp_path, server):
    server.publish(30, -40, 10, posts=120)
    run = fetch(server, write_chart(tmp_path / "s", terrain=["terrain/"], centre=MIDDLE))
    assert run.status == 3 and "too coarse" in run.stdout
