import gzip
import io
import tarfile
import zipfile

import numpy as np
import pytest

from clearway import limits
from clearway.errors import InputError
from clearway.formats.obstacle_files import read_obstacles
from support.shared import shared

FEET = 0.3048
HEADER = "  CURRENCY DATE = 02/18/24\r\nOAS#      V CO ST CITY\r\n------\r\n"
RECORD = (
    "32-000001 O US NV PEÑASCO          35 07 30.00N 114 36 00.00W TOWER              1 00040 00611 N 4 D N "
    "2020AWP01730OE A 2021264 \r\n"
)
STATE = (HEADER + RECORD).encode("latin-1")


def read(folder, content, name="DOF.DAT"):
    (folder / name).write_bytes(content)
    return read_obstacles(folder / name)


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def measures(o):
    return [
        column[0]
        for column in (o.latitude, o.longitude, o.height, o.elevation, o.horizontal_accuracy, o.vertical_accuracy)
    ]


CSV = (
    b"OAS,VERIFIED STATUS,COUNTRY,STATE,CITY,LATDEC,LONDEC,DMSLAT,DMSLON,TYPE,QUANTITY,AGL,AMSL,LIGHTING,ACCURACY,"
    b"MARKING,FAA STUDY,ACTION,JDATE\r\n32-000001,O,US,NV,PE\xd1ASCO  ,35.125,-114.6,35 07 30.00N,114 36 00.00W,"
    b"TOWER   ,1,00040,00611,N, 4D,N,2020AWP01730OE,A,2021264\r\n"
)


@pytest.mark.parametrize(
    "content",
    [
        STATE,
        RECORD.encode(),
        CSV,
        CSV.replace(b",", b";"),
        gzip.compress(STATE),
        zipped({"a/DOF.DAT": STATE, "DOF_README.pdf": b"%PDF"}),
    ],
    ids=["fixed", "no header", "csv", "csv saved again", "gzip", "zip"],
)
def test_each_edition(tmp_path, content):
    obstacles = read(tmp_path, content)
    assert (list(obstacles.id), list(obstacles.description)) == (["32-000001"], ["TOWER"])
    assert measures(obstacles) == pytest.approx([35.125, -114.6, 40 * FEET, 611 * FEET, 250 * FEET, 50 * FEET])


@pytest.mark.parametrize("codes", [b"9 I", b"   "])
def test_unknown_accuracy_is_not_zero(tmp_path, codes):
    assert np.isnan(measures(read(tmp_path, STATE.replace(b"4 D", codes)))[4:]).all()


def test_a_top_below_sea_level(tmp_path):
    assert read(tmp_path, STATE.replace(b"00611", b"-0120")).elevation[0] == pytest.approx(-120 * FEET)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (STATE.replace(b"00611", b"0O611"), ":4:90: The elevation"),
        (STATE.replace(b"35 07", b"35 67"), ":4:36: .* not a latitude"),
        (STATE.replace(b"4 D", b"4 X"), "not an accuracy code"),
        (STATE.replace(b"TOWER", b"TOWERS"), "out of line"),
        (STATE[:-40], "cut short"),
        (STATE.rstrip() + RECORD.encode("latin-1"), "too long"),
        (CSV.replace(b"00611", b"1,611"), ":2: The row has 20 cells"),
        (CSV.replace(b"4D", b"D4"), "not an accuracy code"),
        (gzip.compress(STATE)[:-20], "archive is damaged"),
        (zipped({"a": STATE, "notes.txt": b"hello"}), "notes.txt: No header"),
        (zipped({"a": zipped({"b": zipped({"c": zipped({"d": STATE})})})}), "nested deeper"),
    ],
    ids=range(11),
)
def test_a_faulty_file_stops_the_run(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, content)


def test_a_tar_cut_between_members_is_refused(tmp_path):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name in "ab":
            entry = tarfile.TarInfo(name)
            entry.size = len(STATE)
            archive.addfile(entry, io.BytesIO(STATE))
    assert len(read(tmp_path, buffer.getvalue())) == 2
    with pytest.raises(InputError, match="cut short"):
        read(tmp_path, buffer.getvalue()[:1024])


@pytest.mark.parametrize("pack", [gzip.compress, lambda content: zipped({"a": content})])
def test_archives_are_read_with_a_cap(tmp_path, monkeypatch, pack):
    monkeypatch.setattr(limits, "LARGEST_UNPACKED_ARCHIVE", 1000)
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        read(tmp_path, pack(STATE * 10))


def test_a_change_file_is_passed_over_only_beside_full_files_that_hold_its_changes(tmp_path):
    changes = shared("data/obstacles/CHG.DAT")
    with pytest.raises(InputError, match="change file"):
        read_obstacles(changes)
    assert len(read(tmp_path, zipped({"CHG.DAT": changes.read_bytes(), "NV.Dat": STATE}))) == 1
    with pytest.raises(InputError, match="change file"):
        read(tmp_path, zipped({"CHG.DAT": changes.read_bytes(), "NV.Dat": STATE.replace(b"/24", b"/23")}))


def sliced(content):
    """Each record's numbers, by plain slicing."""

    def angle(text):
        degrees, minutes, seconds = map(float, text[:-1].split())
        return (degrees + minutes / 60 + seconds / 3600) * (-1 if text[-1] in "SW" else 1)

    lines = content.decode("latin-1").split("\r\n")[4:-1]
    return [
        (angle(line[35:47]), angle(line[48:61]), int(line[83:88]) * FEET, int(line[89:94]) * FEET) for line in lines
    ]


def assert_matches(obstacles, expected):
    found = np.column_stack([obstacles.latitude, obstacles.longitude, obstacles.height, obstacles.elevation])
    np.testing.assert_allclose(found, expected, rtol=1e-12)


@pytest.mark.parametrize("name", ["32-NV", "53-WA", "Canada", "Mexico", "Pacific", "PuertoRico"])
def test_published_files(name):
    path = shared(f"data/obstacles/{name}.Dat")
    assert_matches(read_obstacles(path), sliced(path.read_bytes()))


@pytest.mark.sweep
def test_the_whole_archive():
    path = shared("data/obstacles/faa_dof_all_available_2024-02-18.tar.xz")
    with tarfile.open(path) as archive:
        expected = [
            row for one in archive if one.name.endswith(".Dat") for row in sliced(archive.extractfile(one).read())
        ]
    assert len(expected) == 440_939
    assert_matches(read_obstacles(path), expected)
