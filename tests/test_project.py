"""The project as a whole: its layers, its wheel and its workflows."""

import ast
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from importlib.util import resolve_name

import pytest
import yaml

from kadaru.resources import PACKAGE
from tests.support import ROOT, contents

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
LAYERS = ["engine", "resources", "sources", "publish", "commands", "cli", "__init__", "__main__"]
OUTSIDE_WORLD = {"os", "io", "pathlib", "shutil", "socket", "subprocess", "urllib", "http"}


def imports():
    for path in PACKAGE.rglob("*.py"):
        parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((parts, alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = resolve_name("." * node.level + (node.module or ""), ".".join(parts[:-1]))
                yield from ((parts, [*base.split("."), alias.name]) for alias in node.names)


def test_imports_point_downwards_only():
    own = [(module, other) for module, other in imports() if other[0] == "kadaru"]
    assert own
    assert [(m, o) for m, o in own if LAYERS.index(o[1]) > LAYERS.index(m[1])] == []


def test_the_engine_needs_only_the_standard_library_and_no_files_or_network():
    used = {other[0] for module, other in imports() if module[1] == "engine"} - {"kadaru"}
    assert used
    assert used <= sys.stdlib_module_names - OUTSIDE_WORLD


def run_installed(wheel, folder, *arguments):
    """With the dependencies of this environment, but nothing of the checkout."""
    target = folder.with_name(f"{folder.name}-installed")
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index"]
    subprocess.run([*pip, "--target", target, wheel], check=True)
    paths = {"PYTHONPATH": os.pathsep.join([str(target), sysconfig.get_path("purelib")])}
    folder.mkdir(exist_ok=True)
    command = [sys.executable, "-S", "-m", "kadaru", *arguments]
    subprocess.run(command, cwd=folder, env=os.environ | paths, check=True)


def test_the_wheel_builds_the_same_site_in_an_empty_folder(tmp_path, hittite_site):
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(command, cwd=ROOT, check=True)
    run_installed(next(tmp_path.glob("*.whl")), tmp_path / "empty", "build")
    assert contents(tmp_path / "empty/site").keys() == contents(hittite_site).keys()


def test_a_new_project_builds_with_the_wheel_that_its_workflow_installs(project):
    run_installed(next(project.glob(".github/*.whl")), project, "build", "--pyodide", "cdn")
    assert (project / "site/sign-list.pdf").exists()


def check_schema(schema, path):
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}"]
    subprocess.run([*command, path], check=True)


@pytest.mark.parametrize("folder", [".github", "content/starter/github"])
def test_a_workflow_fits_githubs_schema_and_may_deploy(folder):
    workflow = ROOT / folder / "workflows/pages.yml"
    check_schema("github-workflows", workflow)
    for needed in (
        "upload-pages-artifact@v5",
        "deploy-pages@v5",
        "pages: write",
        "id-token: write",
    ):
        assert needed in workflow.read_text("utf-8")


def test_the_release_workflow_fits_githubs_schema():
    check_schema("github-workflows", ROOT / ".github/workflows/release.yml")


def test_the_citation_file_is_valid_and_names_this_version():
    check_schema("citation-file-format", ROOT / "CITATION.cff")
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    assert citation["version"] == PROJECT["version"]


def test_the_bundled_edition_has_the_version_of_the_package():
    settings = tomllib.loads((ROOT / "content/site.toml").read_text("utf-8"))
    assert settings["edition"]["version"] == PROJECT["version"]


def test_the_tools_that_gate_publishing_are_pinned():
    scripts = json.loads((ROOT / "package.json").read_text("utf-8"))["devDependencies"]
    assert [tool for tool in PROJECT["optional-dependencies"]["dev"] if "==" not in tool] == []
    assert [tool for tool, version in scripts.items() if not version[0].isdigit()] == []


@pytest.mark.skipif(sys.platform == "win32", reason="the Makefile needs a POSIX shell")
def test_make_says_when_python_is_too_old_and_leaves_no_environment(tmp_path):
    shutil.copy(ROOT / "Makefile", tmp_path)
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.version_info = (3, 9, 2)")
    command = ["make", "site", f"PYTHON={sys.executable}"]
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "MAKEFLAGS": ""}
    made = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert made.returncode
    assert f"needs Python 3.11 or newer, but {sys.executable} is 3.9" in made.stderr
    assert not (tmp_path / ".venv").exists()
