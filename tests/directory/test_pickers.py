import re

import pytest

from directory.models import Company, Component, Design, ListingVersion
from tests.support.cast import signed_in
from tests.support.helpers import upload

APPLICATION = "/directory/staff/application/"
FIGURES = {
    "collector": {"collector_area_ft2": 40.0, "frta": 0.72, "frul_w_m2k": 4.5, "b0": 0.1},
    "tank": {"tank_gal": 80.0, "tank_ua_w_k": 2.1},
    "pump": {"pump_w": 35.0, "power": "ac"},
}


def add(kind, name):
    return Component.objects.create(kind=kind, name=name, figures=FIGURES[kind])


def offered(page, name):
    return re.findall(rf'type="radio"\s+name="{name}"\s+value="([^"]*)"', page.text)


def options(client, kind, search):
    page = client.get(f"/directory/options/{kind}/", {"search": search})
    return re.findall(r'data-value="([^"]*)"', page.text)


@pytest.fixture
def apply(db):
    """Sends the application as its page does, with a hidden copy of what each picker showed."""
    clerk = signed_in("clerk", "staff")
    form = {"fsec_number": "T1", "company": "Test Solar", "model": "M", "kind": "direct"}
    form |= {f"{kind}s_0": add(kind, f"Test {kind}").name for kind in FIGURES}
    shown = {f"{name}_shown": "" for name in ("company", "collectors_0", "tanks_0", "pumps_0")}

    def send(from_page=True, **changes):
        return clerk.post(APPLICATION, form | (shown if from_page else {}) | changes, "multipart")

    return send


@pytest.mark.parametrize(
    ("kind", "search", "value", "detail"),
    [
        ("collector", "plate TEST", "Test Plate", "40 ft², FRτα 0.72"),
        ("tank", "drum", "Test Drum", "80 gal"),
        ("company", "energy, abundant llc", "Abundant Energy, Inc.", "2 listings"),
        ("system", "120 now", "S8011", "120 gal"),
    ],
)
def test_words_match_in_any_order_and_options_show_sizes(api, kind, search, value, detail):
    add("collector", "Test Plate"), add("collector", "Test Tube"), add("tank", "Test Drum")
    assert options(api, kind, search) == [value]
    assert detail in api.get(f"/directory/options/{kind}/", {"search": search}).text


def test_a_whole_name_leads_a_list_that_is_cut_short(api):
    for name in [*(f"A Plate {number}" for number in range(20)), "Plate"]:
        add("collector", name)
    found = options(api, "collector", "plate")
    assert (found[0], len(found)) == ("Plate", 12)


@pytest.mark.parametrize("kind", ["system", "company", "pump"])
@pytest.mark.parametrize("search", ["zz\a", "%", "z " * 2000, "ﷺ" * 150])
def test_odd_text_finds_nothing(api, kind, search):
    page = api.get(f"/directory/options/{kind}/", {"search": search})
    assert "Nothing in the directory matches" in page.text


def test_an_unknown_kind_is_not_found(api):
    assert api.get("/directory/options/permit/").status_code == 404


def test_the_released_options_route_answers_as_before(api):
    assert '<option value="S8011">' in api.get("/directory/options/?system=now+120").text


def test_no_page_carries_the_list(db):
    add("collector", "Test Plate")
    clerk = signed_in("clerk", "staff")
    pages = ("/", "/directory/compare/", "/calculators/f-chart/", "/directory/staff/listing/")
    for path in (*pages, APPLICATION):
        text = clerk.get(path).text
        assert 'class="picker"' in text
        assert not re.search("Test Plate|Abundant|S8011", text)


def test_a_builders_company_is_not_picked_from_the_directory(api):
    page = api.get("/accounts/register/").text
    assert ('name="company"' in page, 'class="picker"' in page) == (True, False)


def test_part_of_a_name_brings_matches_and_a_choice_is_taken(apply):
    other = add("collector", "Other collector")
    page = apply(collectors_0="coll")
    assert offered(page, "collectors_0") == ["Other collector", "Test collector"]
    assert (page.context["form"]["collectors_0"].value(), Design.objects.count()) == ("coll", 0)
    apply(collectors_0=["coll", "Other collector"], collectors_0_shown="coll")
    assert Design.objects.get().parts.get(role="collectors").component == other


def test_text_typed_after_a_choice_overrules_it(apply):
    add("collector", "Other collector")
    apply(collectors_0=["Test collector", "Other collector"], collectors_0_shown="coll")
    assert Design.objects.get().parts.get(role="collectors").component.name == "Test collector"


def test_digits_are_an_id_only_in_a_released_post(apply):
    digits = str(Component.objects.get(kind="collector").pk)
    add("collector", f"Plate {digits}")
    assert offered(apply(collectors_0=digits), "collectors_0") == [f"Plate {digits}"]
    refused = apply(from_page=False, collectors_0=digits, model="")
    assert refused.context["form"]["collectors_0"].value() == "Test collector"
    apply(from_page=False, collectors_0=digits)
    assert Design.objects.get().parts.get(role="collectors").component.name == "Test collector"


def test_part_of_a_companys_name_makes_a_new_company_only_when_confirmed(apply):
    assert offered(apply(company="Abundant"), "company") == ["Abundant Energy, Inc.", "Abundant"]
    assert not Company.objects.filter(name="Abundant")
    apply(company=["Abundant", "Abundant"], company_shown="Abundant")
    assert ListingVersion.objects.latest("id").company.name == "Abundant"


@pytest.mark.parametrize(("from_page", "company"), [(True, "ABUNDANT ENERGY INC"), (False, "Abu")])
def test_a_known_company_or_a_released_post_is_not_questioned(apply, from_page, company):
    assert apply(from_page, company=company).status_code == 302


def test_a_report_or_a_permit_is_not_made_for_part_of_a_systems_name(cast):
    form = {"system": "120 now", "system_shown": "", "county": "Orange", "address": "1 Test St"}
    form |= {"tilt": "5:12", "azimuth": "S", "action": "report", "key": "k"}
    for path in ("/", "/permits/new/"):
        assert offered(cast.owner.post(path, form, "multipart"), "system") == ["S8011", "120 now"]


@pytest.mark.parametrize(
    ("path", "name", "typed", "match"),
    [
        ("/directory/compare/", "system_2", "120 now", "S8011"),
        ("/directory/", "company", "energy abundant", "Abundant Energy, Inc."),
    ],
)
def test_a_search_offers_matches_and_takes_the_choice(api, path, name, typed, match):
    assert offered(api.get(path, {name: typed}), name) == [match]
    page = api.get(path, {name: [typed, match], f"{name}_shown": typed})
    assert (page.context["form"].validated[name], offered(page, name)) == (match, [])


def test_the_api_searches_companies(api):
    (found,) = api.get("/api/v1/companies/?search=energy+abundant").json()["results"]
    assert found == {
        "id": Company.objects.get(name=found["name"]).pk,
        "name": "Abundant Energy, Inc.",
    }


def test_a_component_that_is_not_found_says_what_to_do(apply):
    errors = apply(collectors_0="coll", pumps_0="Zephyr").context["form"].errors
    assert errors["collectors_0"] == [
        "“coll” is only part of a name. If you mean “Test collector”, choose it below, "
        "and send the form again."
    ]
    assert errors["pumps_0"] == [
        "No pump matches “Zephyr”. Check the spelling, or add it under Components first."
    ]


def test_several_matches_are_offered_without_a_guess(apply):
    add("tank", "Other tank")
    assert apply(tanks_0="tank").context["form"].errors["tanks_0"] == [
        "“tank” is only part of a name. Choose a match below, and send the form again."
    ]


@pytest.mark.parametrize("slip", [{"tanks_0": "tank"}, {"fsec_number": "S8010"}])
def test_a_refused_application_asks_for_its_files_again(apply, slip):
    page = apply(file=upload(b"%PDF-1", "manual.pdf"), **slip)
    assert (set(page.context["form"].errors), Design.objects.count()) == ({"file", *slip}, 0)
    assert "Before you send the form, choose the files again." in page.text
