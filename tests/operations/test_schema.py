import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.helpers import ROOT, command
from tests.support.site import Site

SCHEMA = ROOT / "docs" / "openapi.yaml"
OPTIONS = (
    *("--checks=not_a_server_error,response_schema_conformance", "--seed=1"),
    *("--phases=examples,fuzzing", "--max-examples=25", "--suppress-health-check=all"),
    *("--exclude-method=DELETE", "--request-timeout=60", "--max-redirects=0"),
)
DIRECTORY = "systems|applications|components|companies|proposals|ratings|imports"
# So that requests get past 404 to the code behind it.
EXISTING_RECORDS = """
[[operations]]
include-path-regex = "/submissions/.id"
parameters = { "path.id" = 3 }

[[operations]]
include-path-regex = "/(components|companies|ratings)/.id"
parameters = { "path.id" = 1 }

[[operations]]
include-path-regex = "/systems/.number"
parameters = { "path.number" = "DEMO1" }
"""


def test_the_committed_schema_is_the_apis(db, tmp_path):
    status, _, remarks = command(
        "spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "s"
    )
    assert status == 0, remarks
    assert (tmp_path / "s").read_text() == SCHEMA.read_text(), (
        "./run spectacular --file docs/openapi.yaml"
    )


@pytest.mark.parametrize(
    ("role", "paths"),
    [
        ("builder", f"^(?!/api/v1/({DIRECTORY}))"),
        ("official", "/submissions/"),
        ("staff", f"/({DIRECTORY})/"),
    ],
)
def test_schemathesis_finds_no_server_error(tmp_path, server_url, role, paths):
    with Site(tmp_path, server_url) as site:
        site.run("demo")
        token = site.serve().python(
            "from sunpermit.accounts.tokens import new_token\n"
            f"print(new_token(User.objects.get(username='demo-{role}')))"
        )
        (tmp_path / "schemathesis.toml").write_text(EXISTING_RECORDS)
        finished = subprocess.run(
            [
                *(Path(sys.executable).with_name("schemathesis"), "run", SCHEMA, *OPTIONS),
                *(f"--url={site.url}", f"--header=Authorization: Token {token}"),
                f"--include-path-regex={paths}",
            ],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            env=os.environ | {"NO_PROXY": "*"},
        )
        assert finished.returncode == 0, finished.stdout[-6000:]
        assert "Traceback" not in site.log.read_text()
