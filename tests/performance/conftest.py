import io
import tomllib

import pytest

from calculators.field.evaluation import evaluate
from calculators.field.report import report_document
from calculators.performance.serializers import read_site
from tests.support.helpers import EXAMPLES

HOUSEHOLD = tomllib.loads((EXAMPLES / "simulated-household.toml").read_text())


@pytest.fixture
def report(db):
    """Evaluate some files' contents, at the example's site with some changes."""

    def run(*contents, **changes):
        files = [("log", io.BytesIO(c.encode() if isinstance(c, str) else c)) for c in contents]
        return report_document(evaluate(files, *read_site(HOUSEHOLD | changes)))

    return run
