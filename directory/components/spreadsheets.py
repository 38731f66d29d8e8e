"""Collector ratings from a table, such as SRCC's in the library format of NREL's SAM."""

from collections.abc import Callable, Iterable, Mapping
from typing import IO, Any

from django.db import transaction

from calculators.methods import collector_tests
from directory._proposals.proposing import propose_collectors
from directory.components.changes import figure_changes, save_component
from directory.components.serializers import _ImportedCollectorSerializer
from directory.imports.outcome import ImportOutcome, _Place, _place_of
from directory.models import Component, DirectoryStamp
from sunpermit.accounts._policy import current_policy
from sunpermit.accounts.models import User
from sunpermit.quantities._written import in_unit
from sunpermit.tables._wording import LABEL, Signs, Wording, shows
from sunpermit.tables.headers import Column
from sunpermit.tables.reading import Record, Table, read_table

_AREA = Wording(qualifiers="collector gross total", signs=Signs(always="area"))
_INTERCEPT = Wording(
    names=("eta0", "eta 0", "η0", "a0", "c0", "optical efficiency", "zero loss efficiency"),
    qualifiers="frta intercept efficiency eta0 η0",
    signs=Signs(always="intercept|eta ?0|η0|optical"),
)
_SLOPE = Wording(
    names=("a1", "a 1", "c1", "k1", "first order", "1st order", "linear loss", "linear heat loss"),
    qualifiers="frul slope efficiency a1 heat loss coefficient coeff term",
    signs=Signs(always="slope|a1|a2|loss"),
)
_SECOND_ORDER = Wording(
    names=(
        "a 2",
        "c2",
        "k2",
        "frul2",
        "second order",
        "2nd order",
        "quadratic",
        "temperature dependence",
    ),
    qualifiers="a2 frul slope efficiency heat thermal loss coefficient coeff term factor iso",
    signs=Signs(always="second order|2nd order|quadratic", unless="iam|incidence|modifier"),
)
_MODIFIER = Wording(qualifiers="iam b0", signs=Signs(if_blank="iam|b0|incidence|modifier"))
_RATING = Wording(qualifiers="srcc fsec", signs=Signs(if_blank="rating|btu|output"))

COLUMNS = (
    Column("name", ("collector", "model", "collector name"), required=True, wording=LABEL),
    Column(
        "certificate",
        ("srcc number", "srcc no", "certificate number", "certification number"),
        wording=LABEL,
    ),
    Column("collector_type", ("type",)),
    Column("area", ("gross area", "collector area"), "number", "m²", required=True, wording=_AREA),
    Column(
        "frta",
        ("frτα", "fr ta", "intercept", "y intercept"),
        "number",
        required=True,
        wording=_INTERCEPT,
    ),
    Column(
        "frul_w_m2k", ("frul", "fr ul", "slope"), "number", "W/m²·K", required=True, wording=_SLOPE
    ),
    Column("a2_w_m2k2", ("a2", "a₂"), "number", "W/m²·K²", wording=_SECOND_ORDER),
    Column("b0", ("iam", "b₀", "iam coefficient"), "number", wording=_MODIFIER),
    Column(
        "collector_rating_btu_day",
        ("rating", "collector rating"),
        "number",
        "Btu/day",
        wording=_RATING,
    ),
)
_SAMS_OTHER_HEADERS = ("units", "[0]")
_LARGEST_LIKELY_FT2 = 160
_UNITS_NOTE = "An area with no unit was read as m², and a slope as W/m²·K."
_FIRST_ORDER_NOTE = (
    "Published slopes often leave out the second-order loss, which flatters a collector. "
    "Compare one with its certificate before you publish a rating from it."
)


def import_collectors(
    file: IO[bytes],
    file_name: str,
    *,
    dry_run: bool,
    user: User | None = None,
    chosen: Mapping[str, str] | None = None,
    before_commit: Callable[[ImportOutcome], None] | None = None,
) -> ImportOutcome:
    """Implausible rows are named and left out. A row that cannot be read stops them all."""
    table = read_table(file, COLUMNS, chosen=chosen)
    outcome = ImportOutcome(notes=[*table.notes, _UNITS_NOTE], readings=table.readings)
    records = [
        r for r in table.records if r.values.get("name", "").lower() not in _SAMS_OTHER_HEADERS
    ]
    for record in records:
        _require_unit_of_a2(record, chosen or {})
    entries = outcome.validate(map(_in_field_names, records), _ImportedCollectorSerializer())
    remarks = {row: _take_in_a2(entry, table) for row, entry in entries.items()}
    if not all(remarks.values()):
        some = "Some rows have no a₂. " if any(remarks.values()) else ""
        outcome.notes.append(some + _FIRST_ORDER_NOTE)
    given = {_place_of(record): record.values.keys() for record in records}
    with transaction.atomic():
        DirectoryStamp.lock()
        known = _collectors_by_name()
        first_rows: dict[str, _Place] = {}
        to_save = []
        for row, entry in entries.items():
            first = first_rows.setdefault(entry["name"].lower(), row)
            if entries[first] != entry:
                outcome.errors[row] = {
                    "name": [f"Row {first} has the same name but different figures."]
                }
            elif first == row:
                component = known.get(entry["name"].lower()) or Component(
                    kind="collector", figures={}
                )
                # A stored figure gives way to the file's, but not to a default.
                merged = (
                    entry | component.figures | {n: entry[n] for n in entry.keys() & given[row]}
                )
                kind, name, findings = _weigh(merged, component)
                outcome._add_line(row, kind, name, [*remarks[row], *findings])
                if kind in ("new", "changed"):
                    to_save.append(merged)
        if dry_run or outcome.errors or not to_save:
            return outcome
        if current_policy().needs_second_look:
            outcome.proposal = propose_collectors(to_save, outcome.lines, user, file_name[-300:])
        else:
            _save_collectors(to_save, user, file_name)
        if before_commit:
            before_commit(outcome)
    return outcome


def _collectors_by_name() -> dict[str, Component]:
    return {each.name.lower(): each for each in Component.objects.filter(kind="collector")}


def _save_collectors(
    entries: Iterable[dict[str, Any]],
    user: User | None,
    file_name: str,
    confirmed_by: User | None = None,
) -> None:
    known = _collectors_by_name()
    confirmation = f"Confirmed by {confirmed_by}. " if confirmed_by else ""
    reason = f"{confirmation}Import of {file_name}"[:100]
    for entry in entries:
        component = known.get(entry["name"].lower()) or Component(kind="collector", figures={})
        component._change_reason = reason  # type: ignore[attr-defined]
        save_component(component, entry, user)


def _in_field_names(record: Record) -> Record:
    if area := record.values.pop("area", None):
        record.values["collector_area_ft2"] = in_unit(area, "m²")
    record.headings = {**record.headings, "collector_area_ft2": record.headings["area"]}
    return record


def _require_unit_of_a2(record: Record, chosen: Mapping[str, str]) -> None:
    """Beside a slope in Btu, a bare a₂ could be in either unit, and they differ tenfold."""
    slope, a2 = (record.values.get(name, "") for name in ("frul_w_m2k", "a2_w_m2k2"))
    if a2 and "btu" in slope.lower():
        heading = record.headings["a2_w_m2k2"].text
        if not shows("w|btu", f"{a2} {heading} {chosen.get(heading, '').partition('(')[2]}"):
            record.errors["a2_w_m2k2"] = [
                "The slope is in Btu, so give the unit of a₂ too: Btu/h·ft²·°F² or W/m²·K²."
            ]


def _take_in_a2(entry: dict[str, Any], table: Table) -> list[str]:
    """Make the second-order loss a part of the entry's FRUL, and give the remark that says so."""
    if (a2_w_m2k2 := entry.pop("a2_w_m2k2", None)) is None:
        return []
    if any(not each.name and shows("a1", each.heading) for each in table.readings):
        return [
            "The file has a slope as well as a₁ and a₂. The slope was taken as the straight line "
            "that stands for both, so a₂ was not added to it."
        ]
    a1_w_m2k, at_k = abs(entry["frul_w_m2k"]), collector_tests._LINEARIZED_AT_K
    entry["frul_w_m2k"] = collector_tests._linearized(a1_w_m2k, a2_w_m2k2)
    return [
        f"FRUL includes the second-order loss, linearized at {at_k} K ({at_k * 1.8:g} °F) above "
        f"the air: {a1_w_m2k:.4g} + {abs(a2_w_m2k2):.4g} × {at_k} = "
        f"{entry['frul_w_m2k']:.4g} W/m²·K."
    ]


def _weigh(entry: dict[str, Any], component: Component) -> tuple[str, str, list[str]]:
    """The kind, name and remarks of a row's line."""
    name, figures = entry["name"], {n: value for n, value in entry.items() if n != "name"}
    if reason := collector_tests.implausibility(figures):
        return "left out", name, [reason]
    if figures["collector_area_ft2"] > _LARGEST_LIKELY_FT2:
        return "left out", name, ["The area is too large for one collector. Is it in ft²?"]
    changes = figure_changes(component.kind, component.figures, figures) if component.pk else []
    kind = "new" if not component.pk else "changed" if changes else "unchanged"
    return kind, name, [*changes, *Component(kind=component.kind, figures=figures).doubts]
