import re

import pytest

from calculators.catalogue import CALCULATORS
from directory.models import Component
from tests.support.helpers import job_page

pytestmark = pytest.mark.django_db

SIZING = "/calculators/florida-sizing/"


def shown(page):
    return {field.name: field.value() or "" for field in page.context["form"]}


def test_switching_units_converts_what_was_typed(client):
    typed = {"collector_area_ft2": "100", "gallons_per_day": "300 L", "county": "Leon", "tilt": "?"}
    page = client.post(f"{SIZING}?units=si", typed | {"switch_units": ""})
    assert not page.context["form"].errors
    assert shown(page).items() >= (typed | {"collector_area_ft2": "9.2903"}).items()


def test_switching_units_does_not_alter_a_stored_component(cast):
    tank = {"name": "Tank", "tank_gal": 80, "tank_ua_w_k": 2.1}
    cast.staff.post("/api/v1/components/tanks/", tank)
    url = Component.objects.get().get_absolute_url()
    switch = shown(cast.staff.get(url)) | {"switch_units": ""}
    in_si = shown(cast.staff.post(f"{url}?units=si", switch, "multipart"))
    assert cast.staff.post(f"{url}?units=si", in_si, "multipart").status_code == 302
    assert Component.objects.get().figures == {"tank_gal": 80, "tank_ua_w_k": 2.1}


@pytest.mark.parametrize(("rating", "words"), [("", "Type its own"), (28000, "clear day")])
def test_a_picked_collector_needs_its_own_rating(cast, client, rating, words):
    small = {"name": "Small", "collector_area_ft2": 10, "frta": 0.7, "frul_w_m2k": 4}
    cast.staff.post("/api/v1/components/collectors/", small)
    form = shown(client.get(SIZING)) | {"collector": "Small", "collector_rating_btu_day": rating}
    assert words in client.post(SIZING, form).context["form"].errors["collector_rating_btu_day"][0]


def test_working_in_other_units_ends_with_its_own_result(client):
    url = f"{SIZING}?units=si"
    assert (
        "1 × 32 ft² = 32.0 ft²" in job_page(client, client.post(url, shown(client.get(url)))).text
    )


def test_choosing_another_layout_drops_the_examples_figures_that_it_lacks(api):
    form = shown(api.get("/calculators/hourly/")) | {"layout": "one_tank"}
    assert api.post("/calculators/hourly/", form, "multipart").status_code == 302
    typed = api.post("/calculators/hourly/", form | {"auxiliary_gal": 55}, "multipart")
    assert list(typed.context["form"].errors) == ["auxiliary_gal"]


@pytest.mark.parametrize(
    ("units", "shown_as"),
    [
        ("us", ("Area (ft²)", ">72<", ">120<")),
        ("si", ("Area (m²)", "Tank (L)", ">6.69<", ">454.2<")),
    ],
)
def test_listed_systems_are_in_the_chosen_units(client, units, shown_as):
    url = f"{SIZING}?units={units}"
    text = job_page(client, client.post(url, shown(client.get(url)))).text
    listed = text.partition('aria-label="Listed systems"')[2].partition("</table>")[0]
    assert [words for words in shown_as if words not in listed] == []


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("method", CALCULATORS)
def test_a_form_asks_what_is_needed_first_and_folds_the_rest(client, method, units):
    page = client.get(f"/calculators/{method}/?units={units}")
    folded = [group["is_folded"] for group in page.context["form"].groups()]
    assert folded == sorted(folded)
    assert folded[-1]
    assert not re.search(r"<details[^>]* open", page.text)


def test_a_fold_stays_open_over_a_default_that_was_changed(client):
    form = shown(client.get("/calculators/demand/")) | {"days": "200", "floor_area_m2": "big"}
    assert re.search(r"<details[^>]* open", client.post("/calculators/demand/", form).text)
