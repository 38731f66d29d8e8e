"""A name is printed as it was typed, or refused. It is never a row of boxes."""

import subprocess

import pytest
from django.urls import reverse
from weasyprint import HTML

from compliance.models import Submission
from sunpermit._fonts import require_printable
from sunpermit.errors import InputError
from sunpermit.pdf import render_pdf
from tests.support.cast import SUBMISSIONS, page_of, permit
from tests.support.helpers import (
    body,
    command,
    installation,
    job_result,
    pdf_text,
    unavailable,
    upload,
)

# Cuneiform is used because a developer's machine may well have a font for any living script.
SIGN = "\N{CUNEIFORM SIGN A}"
REFUSAL = f"Reports here cannot print “{SIGN}” (U+12000)."
ENGINEER = {"name": f"Test {SIGN} Engineer", "license": "PE 0"}


@pytest.fixture(autouse=True)
def _no_cuneiform_font():
    if subprocess.check_output(["fc-list", ":charset=12000"]):
        unavailable("These tests need a machine with no cuneiform font.")


@pytest.fixture
def boxes(caplog):
    """WeasyPrint warns of each box (the glyph .notdef) that it draws."""
    return lambda: caplog.text.count(".notdef glyph")


def test_a_box_would_be_noticed(boxes):
    HTML(string=SIGN).write_pdf()
    assert boxes() == 1


def test_chinese_and_korean_names_are_printed(api, boxes):
    names = {"project": "陈伟建筑", "preparer": "김민준", "address": "陳龍 Nguyễn Łukasz"}
    links = job_result(api, api.post("/api/v1/reports/", installation(**names)))
    pdf = body(api.get(links["pdf_url"]))
    text = pdf_text(pdf).replace(" ", "")
    assert all(name.replace(" ", "") in text for name in names.values())
    assert boxes() == 0
    assert "standsforaletter" not in text


def test_a_control_character_is_not_drawn_as_a_box(boxes):
    render_pdf("pdf/base.html", {"software_version": "1\x01\x85\ufff9"})
    assert boxes() == 0


def test_a_letter_that_no_font_has_is_refused_wherever_it_is_entered(cast):
    for name in ("project", "system"):
        assert REFUSAL in cast.owner.post(SUBMISSIONS, permit(**{name: f"S{SIGN}"})).text
    assert REFUSAL in cast.decide(cast.submit(), comment=SIGN).text
    page = cast.anonymous.post(
        reverse("register"), {"name": f"Ana {SIGN}"}, format="multipart"
    ).text
    assert REFUSAL in page
    assert f'value="Ana {SIGN}"' in page
    assert REFUSAL in command("add_user", "ana", "--role=builder", f"--company={SIGN}")[2]


def test_only_the_row_with_the_letter_is_refused(db, tmp_path):
    table = tmp_path / "permits.csv"
    rows = [f"S8010,Orange,25,S,{project}" for project in ("Lot 1", SIGN)]
    table.write_text("\n".join(["system,county,tilt,azimuth,project", *rows]))
    assert "".join(command("check_installations", table, "--format=csv")[1:]).count(REFUSAL) == 1


def test_searches_and_passwords_take_any_letter(cast):
    assert cast.official.get(SUBMISSIONS, {"search": SIGN}).status_code == 200
    assert cast.anonymous.get("/api/v1/systems/", {"company": SIGN}).status_code == 200
    account = {"name": "Ana", "email": "ana@example.com", "company": "Test Homes"}
    password = {"password": f"a long phrase {SIGN}"}
    assert cast.anonymous.post("/api/v1/accounts/", account | password).status_code < 300


def test_a_permit_stored_with_such_a_letter_goes_through_to_its_certificate(
    cast, monkeypatch, boxes
):
    with monkeypatch.context() as as_it_once_was:
        as_it_once_was.setattr("sunpermit.api.fields.require_printable", lambda text: None)
        url = cast.submit(system=None, engineer=ENGINEER, project=f"Lot {SIGN}")
    assert ENGINEER["name"] in cast.official.get(page_of(url)).text
    certification = {"file": upload(b"%PDF-1", f"plan{SIGN}.pdf")}
    assert cast.owner.post(f"{url}attachments/", certification, "multipart").status_code == 201
    assert cast.owner.post(f"{url}revisions/", {"tank_gal": 80}).status_code == 201
    edit = reverse("edit-permit", args=[Submission.objects.get().pk])
    shown = {field.name: field.value() or "" for field in cast.owner.get(edit).context["form"]}
    assert cast.owner.post(edit, shown, "multipart").status_code == 302
    assert (response := cast.decide(url, revision=3)).status_code == 201, response.text
    assert (response := cast.inspect(url, final=True)).status_code == 201, response.text
    for document in ("report", "certificate"):
        pdf = body(cast.official.get(cast.issued(url, document)["pdf_url"]))
        assert boxes() == 0
        for words in ("Lot�", "Test�Engineer", "plan�.pdf", "“�”standsforaletter"):
            assert words in pdf_text(pdf).replace(" ", "")


def test_letters_that_stand_together_are_named_together():
    with pytest.raises(InputError, match=f"cannot print “{SIGN * 3}”. Leave it out"):
        require_printable(f"Lot {SIGN * 3} 4")
