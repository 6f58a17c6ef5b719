# Each target first builds the virtual environment, if it is absent or older than pyproject.toml.
PYTHON ?= $(shell command -v python3.11 >/dev/null && python3.11 -c '' 2>/dev/null && echo python3.11 || echo python3)
VENV ?= .venv
BIN := $(VENV)/bin
EXAMPLE := build/example

.PHONY: docs example test lint sweep schemas bench

# The example fails one check on purpose, which is exit status 1. So is a crash, but that writes no report.
example: $(VENV)/.installed
	$(BIN)/clearway example invented-island $(EXAMPLE)
	@rm -f $(EXAMPLE)/report/report.html
	$(BIN)/clearway evaluate $(EXAMPLE)/study.yaml --out $(EXAMPLE)/report || test $$? -eq 1
	@test -f $(EXAMPLE)/report/report.html
	@echo "Sector D fails on purpose. The report is $(EXAMPLE)/report/report.html"

test: $(VENV)/.installed-dev
	$(BIN)/pytest -n 2 --dist worksteal

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/clearway criteria lint

# The schemas of the studies are generated from their declarations in criteria/.
schemas: $(VENV)/.installed
	$(BIN)/clearway criteria schema --out schemas

docs: $(VENV)/.installed
	$(BIN)/python -m clearway.authoring.function_reference docs/functions.md

sweep: $(VENV)/.installed-dev
	$(BIN)/pytest -n 2 --dist loadfile -m sweep

bench: $(VENV)/.installed-bench
	status=0; for each in published_chart scaling wind_farm inventory; do $(BIN)/python benchmarks/$$each.py || status=1; done; exit $$status

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Clearway needs Python 3.11 or later. Try: make PYTHON=/path/to/python")'
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ $(VENV)/.installed

$(VENV)/.installed-bench: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[bench]'
	touch $@ $(VENV)/.installed
