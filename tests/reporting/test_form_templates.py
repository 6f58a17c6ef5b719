"""A ruleset's own forms."""

import pytest
import yaml

import clearway
from clearway.errors import InputError
from clearway.reporting.forms import form_files
from clearway.reporting.report import Report
from support.studies import write_chart

MANIFEST = {"format": 1, "id": "own", "authority": "A", "document": "D", "edition": "1", "effective": "2020-01-01"}
MANIFEST |= {"standing": "Invented.", "extends": "faa-n8260.57"}


def evaluated(folder, reach=7, **manifest):
    (folder / "own" / "templates").mkdir(parents=True)
    (folder / "own" / "ruleset.yaml").write_text(yaml.safe_dump(MANIFEST | manifest))
    study = write_chart(folder, [{"name": "A", "boundary": {"circle": "1 NM"}}], ground=500, reach=reach)
    return Report(clearway.evaluate(study, folder / "own"))


def write_form(report, cell):
    form = {"number": "F-1", "title": "Own", "for": "sector", "columns": [{"label": "Cell", "value": cell}]}
    path = report.result.criteria.edition.folder / "templates" / "f-1.yaml"
    path.write_text(yaml.safe_dump(form, sort_keys=False))
    return path


def first_cell(report, cell):
    write_form(report, cell)
    return form_files(report)["form-f-1.csv"].decode().splitlines()[1].rpartition(",")[0]


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    return evaluated(tmp_path_factory.mktemp("own"), forms={"vectoring-chart": "f-1"})


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("{{ name }}: {{ minimum_altitude }}", "A: 1700 ft"),
        ("{{ controlling_obstacle.type }} {{ radar.name }}", "AAO RDR"),
        ("{% if clearance_reduction %}a{% elif not remarks and name %}b{% else %}c{% endif %}", "b"),
        ("{% if airspace_altitude is incomplete or remarks %}no floor{% endif %}", "no floor"),
        ("{% if elsewhere is defined %}{{ elsewhere }}{% else %}none{% endif %}", "none"),
        ("{% if name.__class__ is defined %}{% endif %}[{{ name.__class__ }}]", "[]"),
        ("{{ airspace_altitude }}", "unknown (incomplete)"),
    ],
)
def test_a_cell_prints_reported_values(report, cell, expected):
    assert first_cell(report, cell) == expected


@pytest.mark.parametrize(
    ("cell", "complaint"),
    [
        ("{{ minimum_altitude + 100 }}", "cannot do this"),
        ("{{ name * 999999999 }}", "cannot do this"),
        ("{% for a in name %}{% endfor %}", "cannot do this"),
        ("{% include 'ruleset.yaml' %}", "cannot do this"),
        ("{% macro m() %}{{ m() }}{% endmacro %}", "cannot do this"),
        ("{{ name.upper() }}", "cannot do this"),
        ("{{ name | center(999999999) }}", "cannot do this"),
        ("{% if name is defined(lipsum()) %}{% endif %}", "cannot do this"),
        ("{{ name.__class__ }}", "neither a reported value"),
        ("{{ vegetation }}", "neither a reported value"),
        ("{{ minimum_altitud }}", "Did you mean 'minimum_altitude'"),
        ("{{ name", "cannot be read"),
        pytest.param("x" * 2000, "at most", id="long"),
    ],
)
def test_anything_else_is_refused_at_its_line(report, cell, complaint):
    path = write_form(report, cell)
    with pytest.raises(InputError) as raised:
        form_files(report)
    assert f"{path.name}:6" in str(raised.value) and complaint in str(raised.value)


def test_forms_are_inherited(tmp_path):
    assert list(form_files(evaluated(tmp_path))) == ["form-7210-9.csv"]


def test_a_ruleset_can_have_no_form(tmp_path):
    assert form_files(evaluated(tmp_path, forms={"vectoring-chart": []})) == {}


@pytest.mark.parametrize("name", ["7210-8", "../ruleset"])
def test_a_form_comes_only_from_a_templates_folder(tmp_path, name):
    with pytest.raises(InputError, match=r"ruleset.yaml:\d+.*there is no form"):
        form_files(evaluated(tmp_path, forms={"vectoring-chart": name}))


def test_a_template_cannot_be_a_link_to_another_file(tmp_path):
    report = evaluated(tmp_path, forms={"vectoring-chart": "f-1"})
    (tmp_path / "own" / "templates" / "f-1.yaml").symlink_to(tmp_path / "study.yaml")
    with pytest.raises(InputError, match="is a link"):
        form_files(report)
