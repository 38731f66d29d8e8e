"""The `run` script, in a copy of the project that has nothing to install."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support.helpers import ROOT


@pytest.fixture
def run(tmp_path):
    shutil.copy(ROOT / "run", tmp_path)
    for name in ("requirements.txt", "weasyprint.py"):
        (tmp_path / name).touch()
    (tmp_path / "manage.py").write_text("import pip; print('started')")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / ".venv"], check=True)
    (tmp_path / ".venv/installed-requirements.txt").touch()
    return lambda *arguments, **options: subprocess.run(
        ["./run", *arguments], cwd=tmp_path, capture_output=True, text=True, **options
    )


def test_the_environment_is_made_again_after_python_is_upgraded(run, tmp_path):
    (packages,) = (tmp_path / ".venv/lib").iterdir()
    packages.rename(packages.with_name("python3.0"))
    assert run("help").stdout == "started\n"


@pytest.mark.skipif(os.geteuid() != 0, reason="Only root can give a folder to another user")
def test_another_users_environment_is_left_alone(run, tmp_path):
    (tmp_path / ".venv/bin/python").unlink()
    os.chown(tmp_path / ".venv", 12345, 12345)
    assert "belongs to another user" in run("help").stderr
    assert (tmp_path / ".venv/installed-requirements.txt").exists()


@pytest.mark.parametrize(
    ("cores", "arguments", "processes"),
    [
        (2, "", 2),
        (64, "", 4),
        (2, "tests/compliance --ignore=tests/compliance/test_a.py", 2),
        (2, "-q tests/test_a.py", 0),
        (2, "tests/test_a.py::test_b", 0),
        (2, "-k word", 0),
    ],
)
def test_the_cores_are_used_unless_tests_are_named(run, tmp_path, cores, arguments, processes):
    for name in ("requirements-dev.txt", ".venv/installed-requirements-dev.txt"):
        (tmp_path / name).touch()
    (tmp_path / "pytest.py").write_text("import sys; print(*sys.argv[1:])")
    for program in ("getconf", "chromium", "pdfsig", "certutil"):
        (tmp_path / program).write_text(f"#!/bin/sh\necho {cores}")
        (tmp_path / program).chmod(0o755)
    environment = os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}"}
    given = run("test", *arguments.split(), env=environment).stdout
    assert given.split() == [f"--numprocesses={processes}", *arguments.split()]
