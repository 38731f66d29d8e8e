"""Nothing that a release offered to programs is gone or newly required."""

import importlib
import sys
from argparse import ArgumentParser

import pytest
from django.db import models
from django.test.utils import isolate_apps
from django.urls import include, path
from django.views import View
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from tests.support.helpers import ROOT
from tests.upgrades import surface
from tests.upgrades.comparing import breaks, read

LISTS = ROOT / "tests" / "fixtures" / "surfaces"


def names_in(listed):
    return {each.removeprefix("python ") for each in listed if each.startswith("python ")}


def test_every_release_is_still_served():
    releases = {file.stem: read(file.read_text()) for file in LISTS.glob("*.txt")}
    assert releases.keys() >= {"1.0.0", "1.1.0", "1.2.0"}
    today = surface.whole_surface(set().union(*map(names_in, releases.values())))
    found = [f"{v}: {each}" for v, listed in releases.items() for each in breaks(listed, today)]
    assert not found, "\n".join(found)


def assert_found(expected, before, after):
    found = list(breaks(read(surface.written(before)), after))
    assert any(expected in each for each in found) if expected else not found, found


MODULE = """
from dataclasses import dataclass
from math import pi
LIMIT = 40
def check(tilt, azimuth=180, *, county=None): ...
def _helper(): ...
@dataclass
class Roof:
    pitch: int
    area: int = 0
    @property
    def slope(self): ...
    def turn(self, angle=0): ...
"""


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Replaces the modules of a made-up package."""
    monkeypatch.setattr(surface, "PACKAGES", ("made_up",))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.syspath_prepend(tmp_path)
    (package := tmp_path / "made_up").mkdir()

    def replace(**modules):
        for file in package.glob("*.py"):
            file.unlink()
            sys.modules.pop(f"made_up.{file.stem}", None)
        sys.modules.pop("made_up", None)
        for name, source in modules.items():
            (package / f"{name}.py").write_text(source)
        importlib.invalidate_caches()

    yield replace
    replace()


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("LIMIT", "MOST", "LIMIT is gone"),
        ("def check", "def judge", "check is gone"),
        ("class Roof", "class Top", "Roof is gone"),
        ("def turn", "def spin", "Roof.turn is gone"),
        ("def slope", "def fall", "Roof.slope is gone"),
        ("@property", "", "Roof.slope: :value is gone"),
        ("pitch: int", "", "Roof.pitch is gone"),
        ("area: int = 0", "area: int", "area|2! is newly required"),
        ("azimuth=", "bearing=", "azimuth|2 is gone"),
        ("azimuth=", "zone=1, azimuth=", "azimuth|2 is gone"),
        ("azimuth=180, *", "*, azimuth=180", "azimuth|2 is gone"),
        ("tilt,", "tilt, /,", "tilt|1! is gone"),
        ("county=None", "county", "county! is newly required"),
        ("county=None", "county=None, zone", "zone! is newly required"),
        ("angle=0", "angle", "angle|1! is newly required"),
        ("county=None", "county=None, zone=1", None),
        ("tilt, azimuth=180, *", "tilt=0, azimuth=180", None),
        ("from math import pi", "", None),
        ("_helper", "_other", None),
    ],
)
def test_a_change_to_python(install, tmp_path, old, new, expected):
    install(roofs=MODULE)
    before = surface.python_surface(surface.public_names(tmp_path))
    install(roofs=MODULE.replace(old, new))
    assert_found(expected, before, surface.python_surface(names_in(before)))


@pytest.mark.parametrize(
    ("left", "expected"),
    [({}, "made_up.roofs is gone"), ({"roofs": "from made_up._new import *"}, None)],
)
def test_a_moved_module_must_still_import(install, tmp_path, left, expected):
    install(roofs=MODULE)
    before = surface.python_surface(surface.public_names(tmp_path))
    install(_new=MODULE, **left)
    assert_found(expected, before, surface.python_surface(names_in(before)))


def model(**fields):
    with isolate_apps("compliance"):
        made_up = type("Roof", (models.Model,), {"__module__": "compliance.models", **fields})
    return {"python Roof": surface.parts_of(made_up)}


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("slope", {"null": True}, "pitch is gone"),
        ("pitch", {}, "pitch! is newly required"),
        ("pitch", {"default": 0}, None),
    ],
)
def test_a_change_to_a_model(name, options, expected):
    before = model(pitch=models.IntegerField(null=True))
    assert_found(expected, before, model(**{name: models.IntegerField(**options)}))


def command(name="export", flag="--format", extra="--quiet", **options):
    parser = ArgumentParser()
    parser.add_argument(flag, **{"choices": ["csv", "json"]} | options)
    parser.add_argument(extra)
    return {f"command {name}": list(surface.parser_parts(parser))}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"name": "save"}, "command export is gone"),
        ({"flag": "--kind"}, "--format|:one|=csv|=json is gone"),
        ({"choices": ["csv"]}, "--format|:one|=csv|=json is gone"),
        ({"required": True}, "--format|:one|=csv|=json! is newly required"),
        ({"extra": "file"}, "1|:one! is newly required"),
        ({"choices": ["csv", "json", "ods"]}, None),
    ],
)
def test_a_change_to_a_command(change, expected):
    assert_found(expected, command(), command(**change))


def routes(address="<int:pk>/", methods=("GET", "POST"), handlers=("get", "delete")):
    page = never_cache(require_http_methods(methods)(lambda request: None))
    api = type("Api", (View,), dict.fromkeys(handlers, page)).as_view()
    return surface.route_surface(
        [path("permits/", include([path(address, page), path("api", api)]))]
    )


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"address": "<int:pk>/view/"}, "route /permits/<int>/ is gone"),
        ({"methods": ["GET"]}, "POST is gone"),
        ({"handlers": ["get"]}, "DELETE is gone"),
        ({"address": "<int:number>/", "handlers": ["get", "delete", "put"]}, None),
    ],
)
def test_a_change_to_a_route(change, expected):
    assert_found(expected, routes(), routes(**change))


def api(name="number", kind="string", values="ab", required=("side",), query="q", must_ask=False):
    fields = {name: {"type": kind}, "side": {"type": "string", "enum": list(values)}}
    fields["tilt"] = {"oneOf": [{"type": "number"}, {"type": "string"}]}
    arrays = {"type": "array", "items": {"$ref": "#/components/schemas/Array"}}
    body = {"content": {"application/json": {"schema": {"properties": {"arrays": arrays}}}}}
    parameter = {"in": "query", "name": query, "schema": {}, "required": must_ask}
    post = {"parameters": [parameter], "requestBody": body, "responses": {"200": body}}
    schemas = {"Array": {"properties": fields, "required": required}}
    return surface.api_surface({"paths": {"/": {"post": post}}, "components": {"schemas": schemas}})


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"name": "code"}, "request POST / json arrays: number|:string is gone"),
        ({"name": "code"}, "response POST / 200.json arrays: number|:string is gone"),
        ({"kind": "integer"}, "number|:string is gone or changed"),
        ({"values": "a"}, "side|:string|=a|=b! is gone or changed"),
        ({"required": ["side", "number"]}, "number|:string! is newly required"),
        ({"required": []}, "side|:string|=a|=b! may now be left out"),
        ({"query": "search"}, "query.q is gone"),
        ({"must_ask": True}, "query.q! is newly required"),
        ({"values": "abc"}, None),
    ],
)
def test_a_change_to_the_api(change, expected):
    assert_found(expected, api(), api(**change))
