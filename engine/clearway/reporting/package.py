"""All the files of a report."""

from __future__ import annotations

from pathlib import Path

from clearway.evaluation.result import Result
from clearway.reporting.exports import export_files
from clearway.reporting.forms import form_files
from clearway.reporting.html_page import html_page
from clearway.reporting.package_folder import replace_package
from clearway.reporting.pdf import pdf_bytes
from clearway.reporting.report import Report

PAGE, PDF = "report.html", "report.pdf"


def package_files(result: Result) -> dict[str, bytes]:
    report = Report(result)
    return {PAGE: html_page(report).encode(), PDF: pdf_bytes(report), **form_files(report), **export_files(result)}


def write_report(result: Result, folder: Path) -> dict[str, Path]:
    """Gives the new place of each file of the user's that was in the way."""
    study = result.study
    inputs = [study.path, *study.other_files, *study.obstacle_files]
    return replace_package(folder, package_files(result), inputs)
