import pytest

from directory.models import Component
from tests.support.helpers import EXAMPLES, command, sample

pytestmark = pytest.mark.django_db


def test_implausible_rows_are_left_out_and_signs_pointed_out():
    status, output, _ = command("import_collectors", EXAMPLES / "collectors.csv")
    assert (status, Component.objects.count()) == (0, 4)
    for words in ("is a placeholder", "too high for a glazed", "negative sign", "2 left out"):
        assert words in output
    area_ft2 = Component.objects.get(name="Example Plate 32").figures["collector_area_ft2"]
    assert area_ft2 == pytest.approx(2.97 * 10.76391)
    assert (
        "0 new, 0 changed, 4 unchanged"
        in command("import_collectors", EXAMPLES / "collectors.csv")[1]
    )


@pytest.mark.parametrize("area", ["2.97", "2.97E+00", "2.97 m2", "approx. 2.97", "31.9688 sq ft"])
def test_an_area_is_in_square_metres_unless_it_says_otherwise(tmp_path, area):
    (tmp_path / "in.csv").write_text(f"Name,Area,FRta,FRUL\nExample,{area},0.72,4.9")
    command("import_collectors", tmp_path / "in.csv")
    assert Component.objects.get().figures["collector_area_ft2"] == pytest.approx(31.9688, 1e-5)


def test_srccs_ratings_are_read_as_they_are():
    status, output, _ = command("import_collectors", sample("srcc-collectors.csv"))
    assert (status, output.count("is a placeholder")) == (0, 31)
    assert Component.objects.count() + output.count(" left out ") == 438


def test_a_column_left_out_keeps_what_is_stored(tmp_path):
    command("import_collectors", EXAMPLES / "collectors.csv")
    (tmp_path / "in.csv").write_text("Name,Area,FRta,FRUL,Rating\nExample Tubes,3.8,0.45,1.2,25000")
    command("import_collectors", tmp_path / "in.csv")
    figures = Component.objects.get(name="Example Tubes").figures
    assert (figures["b0"], figures["collector_type"]) == (-0.4, "tubular")
    assert figures["collector_rating_btu_day"] == 25000


@pytest.mark.parametrize(
    ("headings", "cells", "frul_w_m2k"),
    [
        ("FRUL,a2", "3.5,0.015", 4.1),
        ("a1 (W/m²K),a₂ (W/m²K²)", "-3.5,-0.015", 4.1),
        ("First-order loss coefficient,Second-order loss coefficient", "3.5,-0.015", 4.1),
        ("Slope,Quadratic heat loss [W/(m^2 K^2)]", "3.5,0.015", 4.1),
        # 0.6 + 0.002 × 72 °F = 0.744 Btu/h·ft²·°F, and one of those is 5.678263 W/m²·K.
        ("a1 (Btu/h·ft²·°F),a2 (Btu/h·ft²·°F²)", "0.6,0.002", 4.22463),
        ("Slope,a1,a2", "4.3,3.5,0.015", 4.3),
    ],
)
def test_the_second_order_loss_is_a_part_of_the_slope(tmp_path, headings, cells, frul_w_m2k):
    (tmp_path / "in.csv").write_text(f"Name,Area,FRta,{headings}\nExample,3,0.72,{cells}")
    said = " ".join("".join(command("import_collectors", tmp_path / "in.csv")[1:]).split())
    assert Component.objects.get().figures["frul_w_m2k"] == pytest.approx(frul_w_m2k, 1e-5)
    assert ("linearized at 40 K" in said) == (frul_w_m2k != 4.3)
    assert "often leave out" not in said
    assert "1 unchanged" in command("import_collectors", tmp_path / "in.csv")[1]


def test_a_row_without_a2_keeps_its_slope_and_is_noted(tmp_path):
    (tmp_path / "in.csv").write_text("Name,Area,FRta,FRUL,a2\nA,3,0.72,3.5,0.01\nB,3,0.72,3.5,")
    assert "Some rows have no a₂" in "".join(command("import_collectors", tmp_path / "in.csv")[1:])
    assert Component.objects.get(name="B").figures["frul_w_m2k"] == 3.5


def test_a_bare_a2_beside_a_slope_in_btu_is_refused(tmp_path):
    (tmp_path / "in.csv").write_text("Name,Area,FRta,a1 (Btu/hr ft2 F),a2\nA,3,0.72,0.6,0.002")
    assert "give the unit" in "".join(command("import_collectors", tmp_path / "in.csv")[1:])
    assert not Component.objects.exists()


@pytest.mark.parametrize(("heading", "unit"), [("Area", "m²"), ("Gross area (sq ft)", "ft²")])
def test_a_bad_cell_is_named_by_the_files_heading_and_unit(tmp_path, heading, unit):
    (tmp_path / "in.csv").write_text(f"Name,{heading},FRta,FRUL\nA,,0.72,4.9\nB,wide,0.72,4.9")
    said = command("import_collectors", tmp_path / "in.csv", "--dry-run")[2]
    assert f"Row 2, {heading}: This is needed. Give it in {unit}." in said.splitlines()
    assert f"Row 3, {heading}: “wide” is not a number. Give it in {unit}." in said.splitlines()
