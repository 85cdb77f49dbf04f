# Publishes a GitHub release to PyPI. It needs no token: on PyPI, add this repository, this file and
# the environment "pypi" as a trusted publisher of the project.
name: Release

on:
  release:
    types: [published]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: python -m pip install build hatchling
      - name: Check that the tag is the version
        run: test "v$(python -m hatchling version)" = "$GITHUB_REF_NAME"
      - run: python -m build
      - name: Build a site with the wheel alone
        run: |
          python -m pip install dist/*.whl
          cd "$(mktemp -d)" && kadaru build
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  publish:
    needs: build
    runs-on: ubuntu-24.04
    environment: pypi
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: dist
          path: dist
      - uses: pypa/gh-action-pypi-publish@release/v1
