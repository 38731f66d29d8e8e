import pytest


def numbers(api, query):
    return [each["fsec_number"] for each in api.get(f"/api/v1/systems/?{query}").json()["results"]]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("search=abundant+120", ["S8011"]),
        ("search=s-700", ["S7001", "S7002", "S7007"]),
        ("min_fef_north=4&ordering=-fef_north", ["S7002", "S8011"]),
        ("min_tank_gal=400+L&company=alternative", ["S7002"]),
        ("on=1992-12-31", []),
        ("search=%25", []),
    ],
)
def test_the_page_and_the_api_find_the_same(api, query, expected):
    assert numbers(api, query) == expected
    assert [
        each.fsec_number for each in api.get(f"/directory/?{query}").context["page"]
    ] == expected


def test_the_sample_is_marked_wherever_it_is_shown(api):
    for path in (
        "/directory/options/system/",
        "/directory/",
        "/directory/systems/s8010/",
        "/api/v1/systems/S-8010/",
    ):
        assert "1993 sample" in api.get(path).text


def test_a_system_carries_its_multipliers(api):
    system = api.get("/api/v1/systems/S8011/").json()
    assert (system["multiplier_north"], system["multiplier_central_south"]) == (0.21, 0.17)


def test_a_bad_filter_is_explained(api):
    assert "not a date" in api.get("/api/v1/systems/?on=soon").json()["on"][0]
    assert "not a date" in api.get("/directory/?on=soon").text
