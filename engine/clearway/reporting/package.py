"""All the files of a report."""

from __future__ import annotations

from pathlib import Path

from clearway.evaluation.result import Result
from clearway.reporting.exports import export_files
from clearway.reporting.forms import form_files
from clearway.reporting.html_page import html_page
from clearway.reporting.map_svg import map_sheets
from clearway.reporting.package_folder import replace_package
from clearway.reporting.pdf import pdf_bytes
from clearway.reporting.profile_svg import profile_sheets
from clearway.reporting.report import Report

PAGE, PDF = "report.html", "report.pdf"
_FONT = "Arial, Liberation Sans, sans-serif"


def package_files(result: Result) -> dict[str, bytes]:
    report = Report(result)
    sheets = enumerate(map_sheets(report, font=_FONT))
    maps = {f"map-{number}.svg" if number else "map.svg": sheet.encode() for number, sheet in sheets}
    maps |= {f"profile-{n}.svg": sheet.encode() for n, sheet in enumerate(profile_sheets(report, _FONT), 1)}
    documents = {PAGE: html_page(report).encode(), PDF: pdf_bytes(report)}
    return documents | maps | form_files(report) | export_files(result)


def write_report(result: Result, folder: Path) -> dict[str, Path]:
    """Gives the new place of each file of the user's that was in the way."""
    study = result.study
    inputs = [study.path, *study.other_files, *study.obstacle_files]
    return replace_package(folder, package_files(result), inputs)
