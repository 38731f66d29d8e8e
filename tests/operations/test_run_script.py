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
    return lambda: subprocess.run(["./run", "help"], cwd=tmp_path, capture_output=True, text=True)


def test_the_environment_is_made_again_after_python_is_upgraded(run, tmp_path):
    (packages,) = (tmp_path / ".venv/lib").iterdir()
    packages.rename(packages.with_name("python3.0"))
    assert run().stdout == "started\n"


@pytest.mark.skipif(os.geteuid() != 0, reason="Only root can give a folder to another user")
def test_another_users_environment_is_left_alone(run, tmp_path):
    (tmp_path / ".venv/bin/python").unlink()
    os.chown(tmp_path / ".venv", 12345, 12345)
    assert "belongs to another user" in run().stderr
    assert (tmp_path / ".venv/installed-requirements.txt").exists()
