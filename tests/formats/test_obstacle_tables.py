import numpy as np
import openpyxl
import pytest

from clearway.errors import InputError
from clearway.formats.obstacle_files import read_obstacles
from clearway.obstacles.obstacle_set import KINDS

HEADER = "id,latitude,longitude,elevation_ft\n"


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "towers.csv").write_text(text, encoding="utf-8")
        return read_obstacles(tmp_path / "towers.csv", **options)

    return read


def assert_is_the_tower(obstacles):
    assert list(obstacles.id) == ["A"]
    assert (obstacles.latitude[0], obstacles.longitude[0], obstacles.elevation[0]) == pytest.approx(
        (19.5, -99.25, 3048)
    )


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "A,19.5,-99.25,10000",
        HEADER + 'A, 19.5, -99.25, "10,000"\n,,,\n\n# checked in May\n' + HEADER,
        "Survey of 2026\n\nName\tLong\tLat\tTop elev. (ft AMSL)\nA\t99 15 00W\t19 30 00N\t10 000\n",
        "sep=;\nNombre;Latitud;Longitud;Elevación (m)\nA;19,5;-99,25;3.048\n",
        "Nombre,Latitud Norte,Longitud Oeste,Altura (msnm),Longitud (m)\nA,19.5,99.25,3048,12\n",
        "Nom;Coordonnées;Altitude du sommet (pieds)\nA;193000N 0991500W;10000\n",
        "id,lat,NS,lon,EW,elevation,unit\nA,19.5,N,99.25,W,3048,m\n",
        "id,lat,lon,elevation\n,(deg),(deg),(ft)\nA,19.5,-99.25,10000\n",
        "id,y,x,elevation\nA,19.5,-99.25,3048 m\n",
        "id,lat,lon,ground_elevation_m,height_agl_ft\nA,19.5,-99.25,2743.2,1000\n",
        "id,lat,lon,elevation_ft,height_ft\nA,19.5,-99.25,10000,200\n",
    ],
)
def test_one_tower_as_people_save_it(read, text):
    assert_is_the_tower(read(text))


def test_the_study_names_columns_and_unit(read):
    text = "Clave,Norte,Poniente,Z\nA,19.5,-99.25,3048\n"
    columns = {"id": "Clave", "latitude": "norte", "longitude": "Poniente"}
    assert_is_the_tower(read(text, columns=columns | {"elevation": "Z"}, unit="m"))
    assert_is_the_tower(read(text, columns=columns | {"elevation_m": "Z"}))
    with pytest.raises(InputError, match="Did you mean 'elevation'"):
        read(text, columns=columns | {"elevaton": "Z"})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,lat,lon,elevation\nA,19,-99,100", ":1: The column 'elevation' has no unit"),
        ("id,lat,lon,height_ft\nA,19,-99,100", "above the ground or above sea level"),
        ("id,lat,lon,elevation_ft_agl\nA,19,-99,100", "No column gives the elevation"),
        ("id,lat,lon,ellipsoid_elevation_m\nA,19,-99,100", "No column gives the elevation"),
        ("id,lat,lon,elev_ft,top_elev_ft\nA,19,-99,100,300", "Both 'elev_ft' and 'top_elev_ft'"),
        ("id,lat,lon,elev_ft,Top of mast (ft)\nA,19,-99,100,300", "could be the top"),
        ("id,lat,lon,elev_ft,top_ft\nA,19,-99,100,300", "could be the top"),
        ("id,lat,lon,elev_ft,height_ft\nA,19,-99,100,300", "may therefore be the ground"),
        ("id,lat,lon,elev_ft,reference\nA,19,-99,100,AGL", "not above sea level"),
        ("id,lat_deg,lat_min,lon_deg,lon_min,elev_ft\nA,19,30,-99,15,100", "separate columns"),
        (HEADER + "A,19,-99,100\nB,19,-99,", ":3: The elevation is missing"),
        (HEADER + "A,19,-99,-999", "elevation is missing"),
        (HEADER + "A,19,-99,1,200", ":2: The row has 5 cells"),
        (HEADER + "A,19,-99", ":2: The row has 3 cells"),
        (HEADER + "A,19,-99,1.200", "two ways"),
        (HEADER + "A,19,-99,100 m", "both ft and m"),
        (HEADER + "A,19,-99,99999", "not one found on the earth"),
        (HEADER + "A,-99,19,100", "swapped"),
        (HEADER + "A,nan,-99,100", "not a latitude"),
        (HEADER + "A,0,0,100", "0, 0"),
        (HEADER + '"A,19,-99,100\nB",19,-99,100', "quotation mark"),
        ("A,19,-99,100\n" + HEADER + "B,19,-99,100", "above the header"),
        ("id;lat;lon;elev_m\nA;19,5;-99,5;3,048", "two ways"),
        ("id,type,lat,lon,elev_ft\nA,contour,19,-99,100", "contour interval"),
        (HEADER, "no obstacles"),
        ("", "empty"),
        ("A,19,-99,100", "No header row"),
    ],
)
def test_a_doubtful_table_is_refused(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_kinds_and_accuracies(read):
    rows = [
        "Contour,100",
        "spot height,100",
        "spot height,±100",
        "Spot height (approx.),100",
        "Árbol,100",
        "TREE HOUSE,100",
    ]
    header = "type,elevation_ft,lat,lon,contour_interval_ft,Horizontal accuracy (m),vertical_accuracy_m\n"
    obstacles = read(header + "".join(f"{row},19,-99,50,5,\n" for row in rows))
    approximate = "approximate-spot-height"
    assert [KINDS[kind] for kind in obstacles.kind] == [
        "contour",
        "spot-height",
        approximate,
        approximate,
        "vegetation",
        "structure",
    ]
    assert (obstacles.id[0], obstacles.description[4]) == ("towers.csv line 2", "Árbol")
    assert (obstacles.contour_interval[0], obstacles.horizontal_accuracy[0]) == pytest.approx((15.24, 5))
    assert np.isnan(obstacles.vertical_accuracy).all()


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path / "towers.xlsx")
    return path / "towers.xlsx"


def test_every_sheet_of_a_workbook_is_read(tmp_path):
    header = ["id", "lat", "lon", "elevation_m"]
    north, south = [["Survey"], [], header, [7, 19.5, -99, 3.048]], [header, ["B", "19 30 S", -99, "3,048"]]
    obstacles = read_obstacles(workbook(tmp_path, Notes=[["Flown in May"]], North=north, South=south))
    assert (list(obstacles.id), list(obstacles.latitude), list(obstacles.elevation)) == (
        ["7", "B"],
        [19.5, -19.5],
        [3.048, 3048],
    )


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        ([["B", 19.5, -99, 100]], ":1: Sheet 'Second'.*no header"),
        ([["id", "lat", "lon", "elev_m"], ["=A9", "=B9", "=C9", "=D9"]], ":2: Sheet 'Second'.*formula with no saved"),
    ],
)
def test_no_row_of_a_workbook_is_lost(tmp_path, second, cause):
    with pytest.raises(InputError, match=cause):
        read_obstacles(workbook(tmp_path, First=[["id", "lat", "lon", "elev_m"], ["A", 19, -99, 1]], Second=second))
