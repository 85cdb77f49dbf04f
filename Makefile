# `make site` and `make test` do all their own set-up. They need Python 3.11 or newer.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: site serve test bench

site: .venv/installed
	$(BIN)/kadaru build $(ARGS)

serve: .venv/installed
	$(BIN)/kadaru serve $(ARGS)

test: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python -m tests.browser.chromium
	$(BIN)/pytest $(ARGS)

bench: .venv/installed-dev
	$(BIN)/python -m tests.browser.chromium
	for name in drawing search accuracy typeset book build browser; do \
		$(BIN)/python -m tests.bench.$$name; \
	done

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
