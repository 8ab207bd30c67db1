PYTHON ?= python3
BIN := .venv/bin
# A virtual environment holds its own path, so a moved project needs a new one.
READY := .venv/ready-$(firstword $(shell pwd -P | cksum))

.PHONY: all test lint docs bench calibration setup

all: $(READY)
	$(BIN)/snakemake --cores 8

test: $(READY)
	$(BIN)/pytest --numprocesses auto --maxprocesses 8

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/snakefmt --check Snakefile rules

docs: $(READY)
	$(BIN)/python -X utf8 -m stocktake.settings.manual > docs/reference/settings.md

bench: $(READY)
	for name in against_jags against_tmb against_glm against_boot scaling screening reports workflow; do \
		echo "== $$name"; $(BIN)/python benchmarks/$$name.py || exit; \
	done

calibration: $(READY)
	$(BIN)/python benchmarks/calibration.py

setup: $(READY)

$(READY): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("stocktake needs Python 3.11 or newer; try make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	test -e $@ || $(PYTHON) -m venv --clear .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@
