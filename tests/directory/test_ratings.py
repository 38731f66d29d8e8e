import pytest

from directory.models import Component, ListingVersion, RatingRun
from tests.directory.test_changes import answer
from tests.support.helpers import body, command, installation, job_page, job_result, pdf_text

API = "/api/v1"
COMPONENTS = {
    "collectors": {"name": "Plate", "collector_area_ft2": 40, "frta": 0.72, "frul_w_m2k": 4.5},
    "tanks": {"name": "Tank", "tank_gal": 80, "tank_ua_w_k": 2.1},
    "pumps": {"name": "Pump", "pump_w": 35},
    "controls": {"name": "Control"},
}
UNIT = {"name": "Unit", "unit_type": "thermosiphon", "collector_area_ft2": 32, "tank_gal": 40}
UNIT |= {"qnet_btu_day": 22000, "loss_w_k": 4, "test_irradiation_kwh_m2": "1500 Btu/ft2"}
UNIT |= {"test_draw_gal": 100, "test_cold_water_f": "22 C", "test_air_f": "22 C"}
PARTS = {role: [{"component": figures["name"]}] for role, figures in COMPONENTS.items()}
APPLICATION = {
    "fsec_number": "T1",
    "company": "Test Solar",
    "model": "M",
    "effective_date": "2020-01-01",
}
BOTH_TESTS = {"kind": "thermosiphon", "units": [{"component": "Unit"}], "pumps": []}


@pytest.fixture
def staff(cast):
    for kind, figures in (COMPONENTS | {"units": UNIT}).items():
        assert cast.staff.post(f"{API}/components/{kind}/", figures).status_code == 201
    return cast.staff


def apply(staff, **changes):
    return staff.post(f"{API}/applications/", APPLICATION | {"kind": "direct"} | PARTS | changes)


def rate(staff):
    return job_result(staff, staff.post(f"{API}/systems/T1/ratings/"))["rating"]


def publish(staff, rating, **given):
    return staff.post(f"{API}/ratings/{rating}/publish/", {"effective_date": "2021-01-01"} | given)


def correct_plate(staff, **figures):
    staff.patch(f"{API}/components/{Component.objects.get(name='Plate').pk}/", figures)


def test_a_rating_is_only_a_proposal_until_it_is_published(staff, api, check):
    apply(staff)
    rating = rate(staff)
    assert check(installation(system="T1"))["credit"] == "denied"
    assert api.get(f"{API}/ratings/{rating}/").status_code == 404
    listing = publish(staff, rating).json()
    # An independent implementation gives 3.084 and 3.275 for this system.
    assert (listing["fef_north"], listing["fef_central_south"]) == (3.1, 3.3)
    assert (listing["status"], listing["fef_source"]) == ("approved", "computed")
    assert check(installation(system="T1"))["multiplier"] == 0.28
    assert api.get(f"{API}/systems/T1/?on=2020-06-01").json()["status"] == "applied"


def test_a_ratings_page_and_pdf_show_how_it_came_about(staff, client):
    apply(staff)
    rating = rate(staff)
    publish(staff, rating)
    correct_plate(staff, frta=0.5)
    run = RatingRun.objects.get()
    assert (run.inputs["collectors"][0]["frta"], run.method_version) == (0.72, "1")
    page = job_page(client, client.post(run.get_absolute_url(), {"pdf": ""}))
    text = pdf_text(body(client.get(page.context["result"]["pdf_url"])))
    factors = [factor for city in run.worksheet["factors"] for tilt in city for factor in tilt]
    assert len(factors) == 36
    for words in ("Set by", "±10% band", "North multiplier", *(f"{each:.2f}" for each in factors)):
        assert words in text


def test_a_rating_of_figures_since_corrected_cannot_be_published(staff):
    apply(staff)
    rating = rate(staff)
    correct_plate(staff, frta=0.5)
    assert publish(staff, rating).status_code == 409


def test_an_estimate_must_be_acknowledged(staff):
    apply(staff, **BOTH_TESTS, rate_as="system")
    rating = rate(staff)
    assert list(publish(staff, rating).json()) == ["acknowledge_estimate"]
    assert publish(staff, rating, acknowledge_estimate=True).status_code == 200


def test_a_company_keeps_to_one_way_of_rating_thermosiphons(staff):
    apply(staff, **BOTH_TESTS, rate_as="system")
    refusal = apply(staff, **BOTH_TESTS, rate_as="collector", fsec_number="T2").json()
    assert "T1, also from Test Solar" in refusal["rate_as"][0]
    assert staff.get(f"{API}/systems/T2/").status_code == 404


def test_new_components_make_a_version_and_may_keep_the_published_factors(staff):
    staff.post(f"{API}/systems/S8010/designs/", {"kind": "direct"} | PARTS)
    rating = job_result(staff, staff.post(f"{API}/systems/S8010/ratings/"))["rating"]
    listing = publish(staff, rating, keep_factors=True).json()
    assert (listing["fef_north"], listing["fef_source"], listing["collector"]) == (
        3.3,
        "published",
        "Plate",
    )
    assert staff.get(f"{API}/systems/S8010/versions/").json()["count"] == 2


def test_rating_the_directory_shows_band_changes_before_any_is_published(staff):
    apply(staff)
    publish(staff, rate(staff))
    correct_plate(staff, frta=0.6)
    page = job_page(staff, staff.post("/directory/ratings/all/"))
    result = page.context["result"]
    assert (result["rated"], result["changing_band"], result["without_components"]) == (1, 1, 5)
    assert staff.get(f"{API}/systems/T1/").json()["multiplier_north"] == 0.28
    answer(
        staff,
        staff.post(
            page.request["PATH_INFO"], {"rating": result["changed"][0]["rating"]}, "multipart"
        ),
    )
    assert staff.get(f"{API}/systems/T1/").json()["multiplier_north"] == 0.42
    assert "FRτα: 0.72 → 0.6" in staff.get("/directory/changes/").text


def test_a_listings_life_has_dates_and_reasons(staff, check):
    url = f"{API}/systems/S8010/"
    assert list(staff.patch(url, {"status": "revoked"}).json()) == ["reason"]
    assert list(staff.patch(url, {"status": "denied", "reason": "R"}).json()) == ["status"]
    assert list(staff.patch(url, {"tank_gal": 9, "effective_date": "1990-01-01"}).json()) == [
        "effective_date"
    ]
    staff.patch(
        url, {"status": "revoked", "reason": "Parts changed", "effective_date": "2025-06-01"}
    )
    assert check(installation(application_date="2025-05-31"))["credit"] == "granted"
    assert "revoked on June 1, 2025" in str(check(installation(application_date="2025-06-01")))
    assert ListingVersion.objects.latest("id").recorded_by == staff.user


def test_nothing_in_use_can_be_deleted(staff):
    apply(staff)
    plate, unit = (Component.objects.get(name=name).pk for name in ("Plate", "Unit"))
    assert staff.delete(f"{API}/systems/T1/").status_code == 405
    assert staff.delete(f"{API}/components/{plate}/").status_code == 409
    assert staff.delete(f"{API}/components/{unit}/").status_code == 204


def test_the_printed_directory_goes_by_company(client, db):
    command("demo")
    page = job_page(client, client.post("/directory/print/"))
    text = pdf_text(body(client.get(page.context["result"]["pdf_url"])))
    order = ["Abundant Energy", "S8010 NOW 80P (1993 sample)"]
    order += ["Alternative Energy", "S7001", "DEMO1"]
    assert sorted(order, key=text.index) == order
    assert "DEMO3" not in text


def test_a_comparison_sets_systems_beside_other_heaters(client, db):
    heaters = client.get("/directory/compare/?system=S8011&region=north&gas=0.6").context["heaters"]
    assert [(each["name"], each["factor"], round(each["kwh"])) for each in heaters] == [
        *(("S8011", 4.9, 585), ("Heat pump", 2, 1434), ("Electric", 1, 2868), ("Gas", 0.6, 4780))
    ]


def test_a_computed_factor_counts_as_entered_once_the_area_is_changed_by_hand(staff):
    apply(staff)
    assert "also applies to permits" in publish(staff, rate(staff)).json()["cautions"][0]
    listing = staff.patch(f"{API}/systems/T1/", {"gross_area_ft2": 10}).json()
    assert (listing["fef_source"], listing["rating"]) == ("published", None)


def test_a_component_may_have_a_number_for_its_name(staff):
    staff.post(f"{API}/components/pumps/", {"name": "007", "pump_w": 80})
    assert apply(staff, pumps=[{"component": "007"}]).status_code == 201


@pytest.mark.parametrize("installed", ["40.9", "3.8 m2"])
def test_the_area_that_a_listing_shows_is_enough_for_the_credit(staff, check, installed):
    correct_plate(staff, collector_area_ft2="3.8 m2")  # 40.9029 ft²
    apply(staff)
    assert publish(staff, rate(staff)).json()["gross_area_ft2"] == 40.9
    assert check(installation(system="T1", collector_area_ft2=installed))["credit"] == "granted"


def test_a_systems_page_explains_an_application_and_its_first_publication(staff, client):
    apply(staff)
    assert "FSEC has not yet decided" in client.get("/directory/systems/T1/").text
    publish(staff, rate(staff))
    page = client.get("/directory/systems/T1/").text
    assert "Components added" in page
    assert "FSEC has not yet decided" not in page


def test_changing_a_rated_figure_says_how_the_fef_will_be_shown(staff):
    apply(staff)
    publish(staff, rate(staff))
    assert staff.patch("/api/v1/systems/T1/", {"tank_gal": 66}).json()["cautions"] == [
        "These figures differ from the ones that were rated, so the listing will show its FEF as "
        "“Entered as published” instead of “Computed from its components.”"
    ]
