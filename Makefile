PYTHON ?= python3
BIN := .venv/bin

.PHONY: example test test-all lint benchmark

example: .venv/.installed
	$(BIN)/decide run examples/ruritania --out out

test: .venv/.installed-dev
	$(BIN)/pytest -q -n auto -m "not slow"

test-all: .venv/.installed-dev
	$(BIN)/pytest -q -n auto

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: .venv/.installed
	$(BIN)/python benchmarks/run.py $(if $(DATABASE),--database "$(DATABASE)")

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --no-compile -e ".[dev]"
	touch $@ .venv/.installed
