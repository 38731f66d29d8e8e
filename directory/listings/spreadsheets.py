"""The directory as a table, in and out. An import is all or nothing."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date
from typing import IO, Any

from django.db import transaction
from django.utils import timezone

from directory._companies.likeness import near_name_cautions
from directory._wording import first_few
from directory.imports.outcome import ImportOutcome, _Place, _place_of
from directory.listings._preview import multiplier_changes
from directory.listings._reach import reach_of
from directory.listings.changes import Amendment, Change, _proposal_of, amending
from directory.listings.serializers import EntrySerializer
from directory.models import ListingVersion
from directory.numbers import _NUMBER_WORDING, NUMBER_HEADINGS
from sunpermit.accounts.models import User
from sunpermit.api.errors import refusal_by_path
from sunpermit.errors import InputError
from sunpermit.providers import credit_terms
from sunpermit.tables._wording import LABEL, Signs, Wording, shows
from sunpermit.tables.headers import Column
from sunpermit.tables.reading import Record, read_table
from sunpermit.tables.writing import Cell
from sunpermit.wording import counted, quoted


def _factor_headings(region: str) -> tuple[str, ...]:
    return (
        *(region, f"{region} fef", f"fef {region}", f"{region} florida", f"{region} energy factor"),
        f"florida energy factors {region}",
    )


_FACTOR = Wording(
    qualifiers="fef florida fl energy factor factors region zone rating",
    signs=Signs(always="s?f?ef|factors?|north|central|south"),
)
_AREA = Wording(
    qualifiers="collector gross total",
    signs=Signs(always="area|sq ?ft|ft2|m2", unless="code|service"),
)
_TANK = Wording(
    ("storage", "gallons"),
    "solar storage tank size volume capacity",
    signs=Signs(always="tanks?|volume|gal|gallons|liters", unless="make|model|brand"),
)
_DATE = Wording(
    ("date approved", "effective from", "valid from"),
    "effective approval listing",
    signs=Signs(
        always="effective|expires?|expiry|expiration|until|end date",
        if_blank="dated?|since|approved|issued|listed",
    ),
)
_NOT_APPROVED = (
    "withdrawn|revoked|denied|expired|suspended|discontinued|inactive|pending|cancell?ed"
    "|decertified|delisted|(not|no longer) (approved|listed|certified)"
)
_STATUS = Wording(
    qualifiers="approval listing cert current",
    signs=Signs(
        always=f"{_NOT_APPROVED}|status|active",
        if_blank="approved|valid|current",
        in_text=rf"\b({_NOT_APPROVED})\b",
    ),
)

COLUMNS = (
    Column("fsec_number", (*NUMBER_HEADINGS, "number"), required=True, wording=_NUMBER_WORDING),
    Column("company", ("company name", "manufacturer", "vendor", "dealer"), wording=LABEL),
    Column(
        "model",
        ("model name", "system model", "system model name", "company system model name"),
        required=True,
        wording=LABEL,
    ),
    Column(
        "collector",
        ("collector model", "collector glazed units model", "glazed unit"),
        wording=LABEL,
    ),
    Column(
        "gross_area_ft2", ("gross area", "area", "collector area"), "number", "ft²", True, _AREA
    ),
    Column("tank_gal", ("tank", "tank volume", "tank size"), "number", "gal", True, _TANK),
    Column("fef_north", _factor_headings("north"), "number", required=True, wording=_FACTOR),
    Column(
        "fef_central_south",
        _factor_headings("central south"),
        "number",
        required=True,
        wording=_FACTOR,
    ),
    Column(
        "effective_date",
        ("effective", "date", "approved on", "approval date"),
        "date",
        wording=_DATE,
    ),
    Column("status", wording=_STATUS),
    Column("reason", wording=LABEL),
    Column("origin"),
    Column("fef_source"),
)
HEADER = [column.name for column in COLUMNS]
_PAGE_MARK = re.compile(r"(page )?[- ]*\d{1,3}( of \d+)?[- ]*|\(?continued\)?", re.IGNORECASE)
_NUMBER_ALONE = re.compile(r"(\S*|\S{1,2} \d*|FSEC .*)\d", re.IGNORECASE)
_MOST_NAMED = 50


def import_listings(
    file: IO[bytes],
    file_name: str,
    *,
    dry_run: bool,
    user: User | None = None,
    default_date: date | None = None,
    chosen: Mapping[str, str] | None = None,
    before_commit: Callable[[ImportOutcome], None] | None = None,
) -> ImportOutcome:
    """Read a file, and record its changes unless it is a dry run or any row is bad."""
    table = read_table(file, COLUMNS, chosen=chosen)
    outcome = ImportOutcome(notes=table.notes, readings=table.readings)
    validated = outcome.validate(_under_their_companies(table.records, outcome), EntrySerializer())
    if not validated and not outcome.errors:
        raise InputError("The file names companies but no systems.")
    defaults = {"effective_date": default_date} if default_date else {}
    entries = {row: defaults | entry for row, entry in validated.items()}
    with transaction.atomic():
        with amending(user, recorded_from=file_name[-300:]) as amendment:
            changes = _weigh(entries, amendment, outcome)
            if dry_run or outcome.errors:
                amendment.discard()
            outcome.reach = None if outcome.errors else reach_of(changes)
        outcome.proposal = _proposal_of(changes)
        if before_commit and not (dry_run or outcome.errors):
            before_commit(outcome)
    return outcome


def export_rows(versions: Iterable[ListingVersion]) -> Iterator[list[Cell]]:
    for version in versions:
        yield [str(version.company) if n == "company" else getattr(version, n) for n in HEADER]


def _under_their_companies(records: Iterable[Record], outcome: ImportOutcome) -> Iterator[Record]:
    """In the printed directory, a row with only a name heads that company's systems."""
    heading: dict[str, str] = {}
    sheet = ""
    for record in records:
        if record.sheet != sheet:  # a company's heading does not reach into the next sheet
            heading, sheet = {}, record.sheet
        outcome._headings[_place_of(record)] = record.headings
        name, text = next(iter(record.values.items()), ("", ""))
        is_alone = len(record.values) == 1 and name in HEADER[:3] and not record.errors
        # A number alone on its row is a system with its figures missing.
        is_number = is_alone and name == "fsec_number" and _NUMBER_ALONE.fullmatch(text)
        if is_alone and _PAGE_MARK.fullmatch(text):
            continue
        if is_alone and text.startswith("("):
            outcome.errors[_place_of(record)] = {
                name: [f"{quoted(text)} seems to continue the row above. Join it to that row."]
            }
        elif is_alone and shows(_NOT_APPROVED, text):
            outcome.errors[_place_of(record)] = {
                name: [
                    f"{quoted(text)} seems to give the status of the systems under it. "
                    "Remove this row, and give each system its status in a column."
                ]
            }
        elif is_alone and not is_number:
            heading = {"company": text}
        else:
            record.values.pop("fef_source", None)  # imported factors always count as entered
            yield replace(record, values=heading | record.values)


def _weigh(
    entries: dict[_Place, dict[str, Any]], amendment: Amendment, outcome: ImportOutcome
) -> list[Change]:
    today: dict[str, Any] = {"effective_date": timezone.localdate()}
    dated = {row: today | entry for row, entry in entries.items()}
    first_rows: dict[tuple[str, date], _Place] = {}
    changes = []
    lines = {}
    terms = credit_terms()
    near_names = near_name_cautions(entry["company"] for entry in entries.values())
    for row, entry in sorted(dated.items(), key=lambda each: each[1]["effective_date"]):
        first = first_rows.setdefault((entry["fsec_number"], entry["effective_date"]), row)
        try:
            if dated[first] != entry:
                raise InputError(
                    f"Row {first} has {entry['fsec_number']} too, with the same date but different "
                    "figures. Keep one of them.",
                    "fsec_number",
                )
            change = amendment.add(entries[row])
        except InputError as error:
            outcome.errors[row] = refusal_by_path(error)
        else:
            changes.append(change)
            name = f"{change.version.fsec_number} {change.version.model}"
            if caution := near_names.get(entry["company"]):
                change.cautions.append(caution)
            multipliers = multiplier_changes(change, terms) if change.before else ()
            remarks = [*_summary(change), *change.differences, *multipliers, *change.cautions]
            lines[row] = (change.kind, name, remarks)
    for row in filter(lines.__contains__, entries):
        outcome._add_line(row, *lines[row])
    outcome.notes += [*_notes(changes), *list(near_names.values())[:_MOST_NAMED]]
    return changes


def _notes(changes: list[Change]) -> Iterator[str]:
    if corrections := sum(change.is_correction for change in changes):
        yield (
            f"This corrects the past: {counted(corrections, 'changed row')} kept the listing's old "
            "date, and will apply to permits since then. For a change from now on, give a new date."
        )
    if unlikely := [change.version.fsec_number for change in changes if change.has_unlikely_fef]:
        yield f"An FEF looks unlikely for {first_few(unlikely, _MOST_NAMED)}."
    companies = (change.version.company for change in changes)
    if new := list(dict.fromkeys(quoted(each.name) for each in companies if not each.pk)):
        yield f"New companies: {first_few(new, _MOST_NAMED)}."


def _summary(change: Change) -> list[str]:
    if change.kind != "new":
        return []
    each = change.version
    return [
        f"{each.company}; {each.gross_area_ft2:g} ft², {each.tank_gal:g} gal; "
        f"FEF {each.fef_north} and {each.fef_central_south}; "
        f"{each.status} from {each.effective_date}"
    ]
