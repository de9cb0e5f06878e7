PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: run test test-install test-oldest lint benchmark screenshots lock

run: $(VENV)/.run
	$(BIN)/streamlit run app.py

test: $(VENV)/.dev
	$(BIN)/pytest --numprocesses 2 --dist worksteal

test-install: $(VENV)/.dev
	$(BIN)/pytest -m installation

# Tests the lower bounds in requirements.txt, in an environment of their own.
test-oldest: | $(BIN)/python
	$(BIN)/pip install --quiet uv
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(VENV)/oldest
	$(BIN)/uv pip compile requirements.txt --resolution lowest-direct --python $(VENV)/oldest \
		--quiet --output-file $(VENV)/oldest/pins.txt
	$(BIN)/uv pip install --quiet --python $(VENV)/oldest --constraint $(VENV)/oldest/pins.txt \
		--editable '.[dev]'
	$(VENV)/oldest/bin/pytest --numprocesses 2 --dist worksteal --ignore tests/browser

lint: $(VENV)/.dev node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npx eslint bn2o_core
	npx prettier --check 'bn2o_core/**/*.js'
	npx tsc

benchmark: $(VENV)/.dev
	$(BIN)/python -m benchmarks

screenshots: $(VENV)/.dev
	$(BIN)/python -m docs.screenshots

# Keeps the versions that still fit. `make lock UPGRADE=--upgrade` takes the newest.
lock: | $(BIN)/python
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 $(UPGRADE) \
		--no-annotate --custom-compile-command 'make lock' --quiet --output-file requirements.lock

node_modules/.package-lock.json: package-lock.json
	npm ci --silent

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: requirements.lock requirements.txt pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --constraint requirements.lock --editable .
	touch $@

$(VENV)/.dev: requirements.lock requirements.txt pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[dev]'
	touch $@ $(VENV)/.run
