"""The PDF, read back as text."""

import csv
import hashlib
import io

import pytest
import yaml
from pypdf import PdfReader

import clearway
from clearway.authoring.example_studies import write_example
from clearway.reporting.forms import form_files
from clearway.reporting.pdf import pdf_bytes
from clearway.reporting.report import Report
from support.studies import wedge, write_chart

NAMES = ["<script>", "=SUM(A1)", '#import "x.typ"', "Peñón & Añil", "*a* $b$ ]// @c"]


def squeezed(text):
    return "".join(text.replace("\u200b", "").split())


def pages_of(content):
    return [squeezed(page.extract_text()) for page in PdfReader(io.BytesIO(content)).pages]


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    sectors = [
        {"name": name, "boundary": wedge(70 * place, 70 * place + 40, 2, 4), "altitude": "2500 ft", "remarks": name}
        for place, name in enumerate(NAMES)
    ]
    sectors[0]["reduced_clearance"] = {"to": "1000 ft", "reason": "Vectors to the ILS", "approval": "DGA-114"}
    sectors[1]["remarks"] = " ".join(f"word{number}" for number in range(700))
    keys = {"name": "#panic() chart", "ground": 1234, "reach": 12, "mountainous": True, "airspace_floor": "700 ft AGL"}
    return write_chart(tmp_path_factory.mktemp("pdf"), sectors, **keys)


@pytest.fixture(scope="module", params=["faa", "tp308"])
def made(request, study):
    report = Report(clearway.evaluate(study, request.param))
    return report, pages_of(pdf_bytes(report))


def test_the_verdict_and_findings_come_first(made):
    _, pages = made
    # 1,234 ft of ground and 2,000 ft of clearance round up to 3,300 ft.
    assert squeezed("2,500 ft is 800 ft too low") in pages[0]
    assert all(squeezed("Does not comply") in page for page in pages)
    assert "".join(pages).count(squeezed("does not replace approval or flight inspection")) == 1


def test_it_gives_values_paragraphs_approvals_readings_and_provenance(made, study):
    report, pages = made
    expected = [f"Minimum altitude 3,300 ft {report.subjects[1].values[0].cite}", "DGA-114", "Signature"]
    expected += [note.text for note in (*report.readings, *report.assumptions)]
    expected += [report.result.criteria.digest, hashlib.sha256(study.read_bytes()).hexdigest(), "Not for navigation"]
    assert [words for words in expected if squeezed(words) not in "".join(pages)] == []


def test_names_stay_text(made):
    _, pages = made
    assert squeezed("#panic() chart") in pages[0]
    for name in NAMES:
        assert squeezed(f"Sector {name}") in "".join(pages)


def test_the_forms_hold_the_same_figures_as_their_csv(made):
    report, pages = made
    text = "".join(pages)
    for name, content in form_files(report).items():
        rows = list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))[1:]
        for row in rows:
            if "26-0445" not in name:
                assert squeezed("".join(row[:-2]).lstrip("'")) in text
            elif row[1]:
                assert any(
                    squeezed("".join([*row[1:3], *filter(None, row[3:5])])) in plain for plain in unsigned(pages, row)
                )


def unsigned(pages, row):
    """The pages without the signs that a sheet prints beside a line's figures."""
    signs = [sign for sign in "+=−–" if sign not in row[2]]
    return (page.translate(dict.fromkeys(map(ord, signs))) for page in pages)


def test_a_long_remark_is_not_clipped(made):
    _, pages = made
    first_of_the_forms = next(place for place, page in enumerate(pages) if place and "Form" in page)
    assert "word699" in "".join(pages[first_of_the_forms:])


def test_the_same_inputs_give_the_same_bytes(study, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    first, second = (pdf_bytes(Report(clearway.evaluate(study))) for _ in range(2))
    assert first == second
    reader = PdfReader(io.BytesIO(first))
    assert reader.metadata.creation_date.isoformat() == "2023-11-14T00:00:00+00:00"
    fonts = {font["/BaseFont"] for page in reader.pages for font in page["/Resources"]["/Font"].values()}
    assert all("Libertinus" in font or "DejaVuSansMono" in font for font in fonts)


def test_a_study_with_no_form_still_has_a_whole_report_to_sign(study, tmp_path):
    manifest = {"format": 1, "id": "own", "authority": "A", "document": "D", "edition": "1", "effective": "2020-01-01"}
    manifest |= {"standing": "Invented.", "extends": "faa-n8260.57", "forms": {"vectoring-chart": []}}
    (tmp_path / "ruleset.yaml").write_text(yaml.safe_dump(manifest))
    text = "".join(pages_of(pdf_bytes(Report(clearway.evaluate(study, tmp_path)))))
    assert "7210-9" not in text
    assert all(squeezed(words) in text for words in ("Values and their paragraphs", "Provenance", "Approved by"))


def test_a_lone_hold_has_its_summary_table(tmp_path):
    study = write_example("invented-holding", tmp_path).study
    study.write_text(study.read_text().partition("  CORAL: {fix")[0])
    text = "".join(pages_of(pdf_bytes(Report(clearway.evaluate(study)))))
    assert "HoldStatusMinimum" in text
