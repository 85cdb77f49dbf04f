# Every target does its own set-up, in .venv. To choose the Python: make site PYTHON=python3.13
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
PYTHON ?= $(if $(wildcard .venv/made-with-*),$(BIN)/python,python3)
VERSION := $(shell $(PYTHON) -c 'import sys; print("%d.%d" % sys.version_info[:2])' 2>/dev/null)
# The name holds the version, so that another Python gets a new environment.
MADE := .venv/made-with-$(VERSION)
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
WITH_TOOLS := PATH="$(CURDIR)/$(BIN):$$PATH"
BENCHMARKS := drawing search accuracy pictures typeset book build preview browser slow_line

.PHONY: site serve test lint format bench train

site: .venv/installed
	$(BIN)/kadaru build $(ARGS)

serve: .venv/installed
	$(BIN)/kadaru serve $(ARGS)

test: lint
	$(BIN)/python -m tests.browser.install
	$(WITH_TOOLS) pytest $(ARGS)

lint: node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(WITH_TOOLS) npm run --silent lint

format: node_modules/installed
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .
	$(WITH_TOOLS) npm run --silent format

bench: .venv/installed-dev
	$(BIN)/python -m tests.browser.install
	for name in $(BENCHMARKS); do $(WITH_TOOLS) python -m tests.bench.$$name || exit; done

train: .venv/installed
	$(PIP) --editable ".[train]"
	$(BIN)/python -m training $(ARGS)

$(MADE):
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null || { \
	  echo "This needs Python 3.11 or newer, but $(PYTHON) is $(or $(VERSION),missing)." >&2; \
	  echo "Name a newer one: make $(MAKECMDGOALS) PYTHON=python3.13" >&2; exit 1; }
	$(PYTHON) -m venv --clear .venv
	touch $@

.venv/installed: $(MADE) pyproject.toml
	$(PIP) --editable .
	$(BIN)/python -m kadaru.publish.runtime.node || $(PIP) --editable ".[node]"
	touch $@

.venv/installed-dev: .venv/installed
	$(PIP) --editable ".[dev]"
	touch $@

node_modules/installed: package.json .venv/installed-dev
	$(WITH_TOOLS) npm install --no-audit --no-fund --ignore-scripts --no-package-lock
	touch $@
