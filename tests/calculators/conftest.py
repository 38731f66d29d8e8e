import pytest

from calculators.catalogue import CALCULATORS


@pytest.fixture
def calculate(db):
    """Run a calculator on its example with some changes, or with `only` the given input."""

    def run(method, only=None, **changes):
        calculator = CALCULATORS[method]
        return calculator.calculate({**(only or calculator.example), **changes})

    return run
