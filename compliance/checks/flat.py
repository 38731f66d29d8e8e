"""A check's input as flat names (`tilt`, `tilt_2`, `base_points`), for rows and for the page."""

from collections.abc import Mapping
from typing import Any

from compliance.checks.serializers import _MOST_OTHER_HEATERS, MOST_ARRAYS, EpiPointsSerializer

ARRAY_FIELDS = ("tilt", "azimuth", "bearing")
EPI_FIELDS = tuple(n for n in EpiPointsSerializer._declared_fields if n != "other_heaters")

# These have defaults, which a form or a copied row fills in even where nothing else is given.
_SAY_NOTHING_ALONE = {"bearing", "tank_ratio"}
_NO_RACK = {"none", "no", "flush", "flush mount", "n/a", "-"}

_Path = tuple[str | int, ...]


def array_name(field: str, index: int) -> str:
    return f"{field}_{index + 1}" if index else field


def _paths() -> dict[str, _Path]:
    """Where each flat name belongs in the API's input, if not at the top."""
    paths: dict[str, _Path] = {name: ("epi", name) for name in EPI_FIELDS}
    paths |= {f"engineer_{name}": ("engineer", name) for name in ("name", "license")}
    for index in range(MOST_ARRAYS):
        paths |= {array_name(name, index): ("arrays", index, name) for name in ARRAY_FIELDS}
        paths[array_name("rack", index)] = ("arrays", index, "rack", "kind")
        paths[array_name("rack_angle", index)] = ("arrays", index, "rack", "angle")
    for index in range(_MOST_OTHER_HEATERS):
        for name in ("hot_water_multiplier", "tank_ratio"):
            paths[array_name(f"other_{name}", index)] = ("epi", "other_heaters", index, name)
    return paths


_PATHS = _paths()
_NAMES = {".".join(map(str, path)): name for name, path in _PATHS.items()}


def nested(row: Mapping[str, Any]) -> dict[str, Any]:
    """A row as the API takes it. Arrays keep their numbers, so a skipped one is reported."""
    data: dict[Any, Any] = {name: value for name, value in row.items() if name not in _PATHS}
    for name, value in row.items():
        if path := _PATHS.get(name):
            place = data
            for step in path[:-1]:
                if not isinstance(place.get(step), dict):
                    place[step] = {}
                place = place[step]
            place[path[-1]] = value
    # One bearing column applies to every array of its row that has none of its own.
    shared = {"bearing": row["bearing"]} if "bearing" in row else {}
    arrays = {index: _without_no_rack(each) for index, each in data.get("arrays", {}).items()}
    last = max((i for i, array in arrays.items() if array.keys() - _SAY_NOTHING_ALONE), default=0)
    data["arrays"] = [shared | arrays.get(index, {}) for index in range(last + 1)]
    if (epi := data.pop("epi", {})).keys() - _SAY_NOTHING_ALONE:
        if others := epi.get("other_heaters"):
            epi["other_heaters"] = [others.get(index, {}) for index in range(max(others) + 1)]
        data["epi"] = epi
    return data


def _without_no_rack(array: dict[str, Any]) -> dict[str, Any]:
    """A column of racks says "none" or 0 for the arrays that lie flush."""
    if rack := array.get("rack"):
        kind, angle = (str(rack.get(name, "")).casefold() for name in ("kind", "angle"))
        if kind in (*_NO_RACK, "") and angle in ("", "0", "0°"):
            del array["rack"]
    return array


def flattened(data: Mapping[str, Any]) -> dict[str, str]:
    """The reverse of `nested`, as text to put back into a form."""
    row = {name: value for name, value in data.items() if name not in ("arrays", "epi", "engineer")}
    row |= {name: value for name, path in _PATHS.items() if (value := _at(data, path)) is not None}
    return {name: _as_text(value) for name, value in row.items() if value is not None}


def _at(value: Any, path: _Path) -> Any:
    for step in path:
        try:
            value = value[step]
        except (LookupError, TypeError):  # a draft may hold anything
            return None
    return value


def _as_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def flat_name(path: str) -> str:
    """The flat name for an error's dotted path: `arrays.1.tilt` is `tilt_2`."""
    return _NAMES.get(path) or _NAMES.get(f"{path}.kind") or path
