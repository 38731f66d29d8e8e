import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext


@pytest.mark.parametrize(
    "path", ["/permits/", "/api/v1/submissions/", "/directory/", "/api/v1/systems/", "/"]
)
def test_a_lists_queries_do_not_grow_with_its_rows(cast, path):
    system = {
        "model": "M",
        "gross_area_ft2": 30,
        "tank_gal": 80,
        "fef_north": 3,
        "fef_central_south": 3,
    }
    counts, reader = [], cast.official
    for batch in (range(1), range(1, 9)):
        for number in batch:
            cast.submit()
            cast.staff.post(
                "/api/v1/systems/", system | {"fsec_number": f"T{number}", "company": f"C{number}"}
            )
        with CaptureQueriesContext(connection) as queries:
            assert reader.get(path).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
