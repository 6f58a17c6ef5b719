import datetime

import pytest

from clearway.earth.geodesy import Position
from clearway.errors import InputError
from clearway.formats.magnetic import modelled_variation
from clearway.formats.positions import parse_position, parse_variation
from clearway.formats.quantities import parse_quantity
from clearway.language.units import Unit
from clearway.text_files import read_text


@pytest.mark.parametrize(
    "text",
    [
        "19.51, -99.26",
        "19.51,-99.26",
        "(19.51 −99.26)",
        "19,51; -99,26",
        "19,51 -99,26",
        "19.51N 99.26W",
        "99.26 W, 19.51 N",
        "19 30.6N 099 15.6W",
        "19 30 36.00N 099 15 36.00W",
        "19°30'36\"N 99°15'36\"W",
        "19º 30’ 36” N, 99º 15´ 36´´ O",
        "N19°30′36″ W099°15′36″",
        "19-30-36.0N 099-15-36.0W",
        "19:30:36 -99:15:36",
        "19 30 36 -99 15 36",
        "19d30m36s N 99d15m36s W",
        "19 30 36 norte 99 15 36 oeste",
        "19 30 36,0 n 99 15 36,0 w",
        "193036.00N/0991536.00W",
        "193036N991536W",
        "1930.6N09915.6W",
        "N19303600W099153600",
    ],
)
def test_one_position_in_every_notation(text):
    position = parse_position(text)
    assert (position.latitude, position.longitude) == pytest.approx((19.51, -99.26), abs=1e-12)


def test_south_and_east_and_a_sign_on_zero_degrees():
    assert parse_position("33 30 00S 151 15 00E") == Position(-33.5, 151.25)
    assert parse_position("-0 30 00, -0 15 00") == Position(-0.5, -0.25)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("-99.26, 19.51", "swapped"),
        ("19 60 00N 099 00 00W", "less than 60"),
        ("19.5 30N 099 00W", "only the last"),
        ("19.5N -99W", "both a sign and a hemisphere"),
        ("19.5N 99S", "not a longitude"),
        ("19.5N 99", "not a position"),
        ("19,51", "not a position"),
        ("19 30", "not a position"),
        ("19303N 0991536W", "packed"),
        ("nan, nan", "not a"),
        ("", "not a position"),
    ],
)
def test_a_doubtful_position_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_position(text)


def test_variation():
    written = ["7E", "7.18° E", "14 W", "W14", "14 O", "7°30'E", "-3", "+3", "0"]
    assert [parse_variation(text) for text in written] == [7, 7.18, -14, -14, -14, 7.5, -3, 3, 0]
    with pytest.raises(ValueError, match="east or west"):
        parse_variation("7")


@pytest.mark.parametrize(("year", "published"), [(2015, -3.90), (2020, -1.28), (2025, 1.28)])
def test_modelled_variation_matches_the_test_values_of_each_edition(year, published):
    assert modelled_variation(Position(80, 0), datetime.date(year, 1, 1)) == pytest.approx(published, abs=0.01)


def test_no_variation_outside_the_years_of_the_model():
    with pytest.raises(ValueError, match="covers 2010 to 2029"):
        modelled_variation(Position(19, -99), datetime.date(2030, 1, 1))


@pytest.mark.parametrize(
    ("text", "like", "expected"),
    [
        ("10,000 ft", "m", 3048),
        ("10 000 pieds", "m", 3048),
        ("10000'", "ft", 3048),
        ("1,000.5 m", "ft", 1000.5),
        ("1.000,5 metros", "ft", 1000.5),
        ("−100 Feet", "ft", -30.48),
        ("2,5 nm", "NM", 4630),
        ("1.250 NM", "NM", 2315),
        ("3°", "deg", 3),
        ("−5 °C", "degC", -5),
        ("41 °F", "degC", 5),
        ("9 °F", "delta_degC", 5),
        ("1852 ft/NM", "percent", 0.3048),
        ("2.5%", "ft/NM", 0.025),
        ("090T", "degT", 90),
        ("090 degT", "degT", 90),
        ("090M", "degM", 90),
        ("0.5", "", 0.5),
    ],
)
def test_quantities(text, like, expected):
    assert parse_quantity(text, Unit.parse(like) if like else Unit()) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "like", "cause"),
    [
        ("1200", "ft", "no unit"),
        ("1.200 ft", "ft", "write 1200 or 1.2"),
        ("1,250 NM", "NM", "two ways"),
        ("12 00 ft", "ft", "not a number"),
        ("5 deg", "ft", "wrong kind"),
        ("090°", "degT", "true or magnetic"),
        ("090M", "degT", "wrong kind"),
        ("1e999 ft", "ft", "not a number"),
        ("1200 ft AGL", "ft", "not a known unit"),
    ],
)
def test_a_doubtful_quantity_is_refused(text, like, cause):
    with pytest.raises(ValueError, match=cause):
        parse_quantity(text, Unit.parse(like))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_text_in_any_encoding(tmp_path, encoding):
    (tmp_path / "a").write_bytes("name: Peñón\r\nat: 19°\rend\n".encode(encoding))
    assert read_text(tmp_path / "a") == "name: Peñón\nat: 19°\nend\n"


def test_what_is_not_a_text_file(tmp_path):
    (tmp_path / "binary").write_bytes(bytes(range(256)))
    for name, limit, cause in [
        ("absent", 9, "no such"),
        (".", 9, "folder"),
        ("binary", 999, "not a text"),
        ("binary", 9, "limit"),
    ]:
        with pytest.raises(InputError, match=cause):
            read_text(tmp_path / name, limit)


def test_western_text_pasted_into_utf8(tmp_path):
    (tmp_path / "a").write_bytes("Peñón ".encode() + "19°".encode("cp1252"))
    assert read_text(tmp_path / "a") == "Peñón 19°"


@pytest.mark.parametrize(("text", "encoding"), [("Вышка", "cp1251"), ("电视塔", "gbk"), ("タワー", "cp932")])
def test_another_code_page_is_not_read_as_western(tmp_path, text, encoding):
    (tmp_path / "a").write_bytes(f"id\n{text}".encode(encoding))
    with pytest.raises(InputError, match=r"(?s):2: .*UTF-8"):
        read_text(tmp_path / "a")
