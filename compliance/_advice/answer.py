"""The answer to a builder's question, as the one document that the page and the API show."""

from collections.abc import Callable
from typing import Any

from django.utils import timezone
from django.utils.http import urlencode

from calculators.catalogue.fields import pitch_question
from calculators.methods._hourly import Load, Simulator
from calculators.methods._hourly_weather import generated_weather
from calculators.methods.florida_sizing import HOT_WATER_F, _daily_use, least_tank_gal
from calculators.methods.weather import county_climate
from calculators.methods.worksheet import Worksheet
from compliance._advice import wording
from compliance._advice.choosing import Candidate, Chooser
from compliance._advice.roof import Option, best_rack, on_rack, other_faces, sun_kwh_m2, sun_map
from compliance._advice.serializers import ASSUMED_USD_KWH, QuestionSerializer
from compliance.checks.sources import current_directory, current_editions
from compliance.rules._rack_remedies import rack_remedy
from compliance.rules._racks import Plane, passes
from compliance.rules.assessment import Assessment, assess
from compliance.rules.findings import Outcome
from compliance.rules.installation import Array, Installation, Rack
from directory.models import ListingVersion
from sunpermit.api._doubts import doubts_about
from sunpermit.links import absolute_url
from sunpermit.quantities.angles import SOUTH_DEG
from sunpermit.quantities.units import convert

Document = dict[str, Any]


class _Home:
    """The question, with the law, the weather and the mounting that follow from it."""

    def __init__(self, given: dict[str, Any]) -> None:
        self.given, self.today = given, timezone.localdate()
        self.directory, self.editions = current_directory(), current_editions()
        self.usd_kwh = given.get("electricity_usd_kwh", ASSUMED_USD_KWH)
        self.gallons = _daily_use(Worksheet(), given.get("people"), given.get("bedrooms"), None)
        self.weather = generated_weather(county_climate(given["county"]))
        load = Load(convert(self.gallons, "gal", "L"), convert(HOT_WATER_F, "°F", "°C"))
        self.simulator = Simulator(self.weather, load)
        tilt_deg = given["tilt"].degrees
        # A flat roof has no direction, so a rack on it is aimed south.
        self.roof = Plane(tilt_deg, given["azimuth"] % 360 if tilt_deg else SOUTH_DEG)
        self.flush = self.check("", None)
        self.edition = self.flush.edition
        mounting = self.flush.mountings[0]
        self.misses = [each for each in (mounting.tilt, mounting.azimuth) if (each.margin or 0) < 0]
        self.loses_credit = any(each.outcome is Outcome.FAIL for each in self.misses)
        self.remedy = rack_remedy(self.roof, None, self.edition)
        self.mounting = Option("Flush on this roof", self.roof)
        if self.loses_credit and self.remedy.racks:
            offered = self.remedy.racks[0]
            self.mounting = on_rack(self.roof, Rack(offered.kind, offered.angle))

    def check(self, system: str, rack: Rack | None) -> Assessment:
        array = Array(self.given["tilt"], self.roof.azimuth_deg, rack=rack)
        county, zone = self.given["county"], self.given.get("zone")
        installation = Installation(system, self.today, (array,), county, zone)
        return assess(installation, self.directory, self.editions)


def advise(given: dict[str, Any], report_progress: Callable[[float], None]) -> Document:
    home = _Home(given)
    candidates = _candidates(home)
    chooser = Chooser(home.simulator, home.mounting.plane, least_tank_gal(home.gallons))
    fitting = chooser.fitting(candidates, report_progress)
    shown = fitting or chooser.nearest(candidates)
    systems = [_system(home, chooser, each, shown[0] if fitting else None) for each in shown]
    best = best_rack(home.roof, home.edition, home.weather)
    mountings = _mountings(home, best, shown[0] if shown else None)
    sun = sun_map(home.weather)
    roof_share = sun_kwh_m2(home.weather, home.roof) / max(map(max, sun["kwh_m2"]))
    limits = ("tilt_min_deg", "tilt_max_deg", "max_from_south_deg")
    return {
        "home": wording.home(given, home.gallons, home.roof),
        "edition": home.edition.id,
        "gallons_per_day": home.gallons,
        "minimum_tank_gal": chooser.minimum_tank_gal,
        "electricity_usd_kwh": home.usd_kwh,
        "roof": _roof(home),
        "rack": _rack(home.mounting),
        "systems": systems if fitting else [],
        "nearest": [] if fitting else systems,
        "reason": wording.reason(bool(fitting), bool(candidates), chooser.minimum_tank_gal),
        "best_rack": _rack(best),
        "mountings": mountings,
        "compared_system": shown[0].version.fsec_number if shown else None,
        "sun_summary": wording.sun_summary(roof_share, mountings, not home.misses),
        "sun_map": sun,
        "limits": {name: getattr(home.edition, name) for name in limits},
        "warnings": [
            *pitch_question(given["tilt"]),
            *doubts_about(QuestionSerializer(), given).values(),
            *filter(None, [home.flush.climate.warning]),
        ],
        "notes": [
            *wording.notes(given, home.usd_kwh, systems, home.weather.description),
            f"The credit is what a check gives today under the {home.edition.title}.",
            *(each for each in home.flush.notices if each not in _said_elsewhere(home)),
        ],
    }


def _said_elsewhere(home: _Home) -> tuple[str | None, ...]:
    return home.flush.climate.warning, *home.edition.notices


def _candidates(home: _Home) -> list[Candidate]:
    """Today's approved listings that qualify on this mounting, or all of them if none does."""
    region = home.flush.climate.fef_region
    versions = ListingVersion.objects.approved_today().prefetch_related("design__parts__component")
    listed = [Candidate(each, region) for each in versions]
    rack = home.mounting.rack
    return [e for e in listed if home.check(e.version.fsec_number, rack).is_granted] or listed


def _roof(home: _Home) -> Document:
    remarks = [each.message for each in home.misses]
    if home.misses:
        remarks += [home.remedy.text, wording.basis(home.loses_credit, bool(home.mounting.rack))]
    verdict = {"passes": not home.misses, "loses_credit": home.loses_credit, "remarks": remarks}
    return home.roof._asdict() | verdict


def _rack(option: Option | None) -> Document | None:
    """The option's rack, with the tilt and azimuth that it gives the collector."""
    if not (option and option.rack):
        return None
    return {"kind": option.rack.kind, "angle": option.rack.angle_deg, **option.plane._asdict()}


def _system(home: _Home, chooser: Chooser, each: Candidate, first: Candidate | None) -> Document:
    version, saving = each.version, chooser.saving(each)
    assert saving, "only a system that was simulated is shown"
    checked = home.check(version.fsec_number, home.mounting.rack)
    if first is None:
        minimum_gal = None if chooser.has_tank(each) else chooser.minimum_tank_gal
        remark = wording.shortfall(saving.percent, minimum_gal)
    elif each is first:
        remark = wording.recommendation(saving.percent)
    else:
        first_kwh = (chooser.saving(first) or saving).kwh
        gain_usd = round(saving.kwh * home.usd_kwh) - round(first_kwh * home.usd_kwh)
        remark = wording.comparison(version, first.version, gain_usd)
    names = ("fsec_number", "model", "origin", "mark", "gross_area_ft2", "tank_gal")
    return {name: getattr(version, name) for name in names} | {
        "company": version.company.name,
        "fef": checked.fef,
        "credit": "granted" if checked.is_granted else "denied",
        "multiplier": checked.multiplier,
        "solar_fraction": saving.percent / 100,
        "saved_kwh": round(saving.kwh),
        "saved_usd": round(saving.kwh * home.usd_kwh),
        "is_estimate": each.tested is None,
        "remark": remark,
        "check_url": _check_url(home, version.fsec_number),
    }


def _check_url(home: _Home, system: str) -> str:
    given = home.given
    query = {"system": system, "county": given["county"].name, "tilt": str(given["tilt"])}
    query["azimuth"] = f"{home.roof.azimuth_deg:.15g}"
    if "zone" in given:
        query["zone"] = given["zone"]
    if rack := home.mounting.rack:
        query |= {"rack": rack.kind, "rack_angle": f"{rack.angle_deg:g}"}
    return f"{absolute_url('check')}?{urlencode(query)}"


def _mountings(home: _Home, best: Option | None, system: Candidate | None) -> list[Document]:
    """What each other mounting gains over lying flush, the sunniest first."""
    racks = [each for each in dict.fromkeys((best, home.mounting)) if each and each.rack]
    flush_sun = sun_kwh_m2(home.weather, home.roof)
    flush_kwh = system.saving(home.simulator, home.roof).kwh if system else 0
    rows = []
    for option in (*racks, *other_faces(home.roof)):
        sun_gain = sun_kwh_m2(home.weather, option.plane) / flush_sun - 1
        row = {
            "name": option.name,
            **option.plane._asdict(),
            "passes": passes(option.plane, home.edition),
            "sun_gain_percent": round(100 * sun_gain, 1),
            "gain_kwh": None,
            "gain_usd": None,
        }
        if system:
            gain_kwh = system.saving(home.simulator, option.plane).kwh - flush_kwh
            row |= {"gain_kwh": round(gain_kwh), "gain_usd": round(gain_kwh * home.usd_kwh)}
        rows.append(row)
    return sorted(rows, key=lambda row: row["sun_gain_percent"], reverse=True)
