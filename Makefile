# Every target sets up .venv first if it has to. After that, only downloads and
# test-install need a network.

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALLED := $(VENV)/.installed
SQL := models tests/dbt
PYTEST := $(BIN)/pytest --numprocesses 2
DOCS_VARS := --vars '{out: target/docs.duckdb}'

BUILD_FLAGS := $(if $(STATE),--state "$(STATE)") $(if $(METRO),--metro "$(METRO)") \
	$(if $(DATA),--data "$(DATA)")
NEEDS_DATA = $(if $(DATA),,$(error Name the folder of real files: make $@ DATA=folder))

.PHONY: help setup build test lint verify test-install test-promises docs calibrate bench superset clean

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "make %-13s %s\n", $$1, $$2}' Makefile

setup: $(INSTALLED) ## create .venv with the pinned dependencies

$(INSTALLED): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' \
		|| { echo "cohortcast needs Python 3.11 or later: make PYTHON=python3.11 ..."; exit 1; }
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	@touch $@

build: setup ## the warehouse and the report: the sample, or STATE=ND, METRO=12060, DATA=folder
	$(BIN)/cohortcast build $(strip $(BUILD_FLAGS))
	$(BIN)/cohortcast report

test: setup ## unit tests, and tests of the pipeline on the sample
	$(PYTEST) --dist worksteal

lint: setup ## style and types
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint $(SQL)

verify: setup ## checks on real files: DATA=folder, which holds raw/, samples/ and reference/
	$(NEEDS_DATA)COHORTCAST_TEST_DATA="$(DATA)" $(PYTEST) --dist worksteal tests/real

test-install: setup ## the package installed elsewhere, and other clients reading the file
	$(PYTEST) --dist loadfile tests/install

test-promises: setup ## what version 0.1 stored still opens; needs the git history
	$(BIN)/pytest tests/promises

docs: setup ## serve dbt's lineage graph and column descriptions
	$(BIN)/dbt build --quiet $(DOCS_VARS)
	$(BIN)/dbt docs generate --no-compile $(DOCS_VARS)
	$(BIN)/dbt docs serve $(DOCS_VARS) $(DOCS_FLAGS)

calibrate: setup ## fit the forecast and its ranges again, and print the scores: DATA=folder, as for verify
	$(NEEDS_DATA)$(BIN)/python -m cohortcast.calibration --data "$(DATA)"

bench: setup ## measure speed and memory; with DATA=folder, on real files too
	$(BIN)/python -m benchmarks $(if $(DATA),--data "$(DATA)")

superset: ## serve the starter dashboard in Apache Superset, installed in .superset: DB=file, PORT=8088
	$(PYTHON) bi/start.py $(if $(DB),--db "$(DB)") $(if $(PORT),--port "$(PORT)")

clean: ## remove dbt's working files
	rm -rf target logs dist
