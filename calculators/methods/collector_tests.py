"""Reading a collector's test results, and warning of mistakes that published files make."""

from collections.abc import Mapping
from typing import Any

from calculators.methods.f_chart import HIGHEST_FRUL_W_M2K
from sunpermit.errors import InputError

Test = Mapping[str, Any]
"""`frta`, `frul_w_m2k`, `b0` and `collector_type`, with the signs as they were published."""

_PLACEHOLDER = (0.3, 2.0)
_HIGHEST_B0 = 0.6
_HIGHEST_FRTA = 0.9
_LOWEST_USUAL_FLAT_PLATE_FRUL = 2.5
_LINEARIZED_AT_K = 40


def coefficients(test: Test) -> tuple[float, float, float]:
    """FRτα, FRUL and b₀. Published files differ on signs, so the conservative ones are used."""
    frul_w_m2k = abs(test["frul_w_m2k"])
    if frul_w_m2k > HIGHEST_FRUL_W_M2K:
        raise InputError(
            f"f-Chart is for glazed collectors, with FRUL up to {HIGHEST_FRUL_W_M2K} W/m²·K "
            "(1.76 Btu/h·ft²·°F).",
            "frul_w_m2k",
        )
    return test["frta"], frul_w_m2k, test["b0"] if _is_tubular(test) else abs(test["b0"])


def implausibility(test: Test) -> str | None:
    """Why a test should not be used, if there is a reason."""
    frul_w_m2k = abs(test["frul_w_m2k"])
    if (test["frta"], frul_w_m2k) == _PLACEHOLDER:
        return "FRτα 0.3 with FRUL 2 is a placeholder, not a test result."
    if frul_w_m2k > HIGHEST_FRUL_W_M2K:
        return f"FRUL of {frul_w_m2k:g} W/m²·K is too high for a glazed collector."
    if test["frta"] > _HIGHEST_FRTA:
        return f"FRτα of {test['frta']:g} is too high for a glazed collector."
    if coefficients(test)[2] > _HIGHEST_B0:
        return f"An incidence coefficient of {test['b0']:g} is not plausible."
    return None


def doubts(test: Test) -> list[str]:
    """Warnings for whoever relies on a test."""
    found = [implausibility(test)]
    if test["frul_w_m2k"] < 0:
        found.append("FRUL has a negative sign. It was taken as positive, which means a loss.")
    if test["b0"] < 0:
        found.append(
            "b₀ is negative, which is possible for a tubular collector. Its sign is uncertain, "
            "so it earns no gain."
            if _is_tubular(test)
            else "b₀ has a negative sign, which is uncertain. It was taken as positive, which "
            "means a loss."
        )
    if not _is_tubular(test) and abs(test["frul_w_m2k"]) < _LOWEST_USUAL_FLAT_PLATE_FRUL:
        found.append(
            "FRUL is unusually low for a flat plate. If it is in Btu/h·ft²·°F, or leaves out "
            "the second-order loss, the result will be too high."
        )
    return [each for each in found if each]


def _linearized(a1_w_m2k: float, a2_w_m2k2: float) -> float:
    """The FRUL that loses what a₁ΔT + a₂ΔT² does at one ΔT. Both are losses, whatever the sign."""
    return round(abs(a1_w_m2k) + abs(a2_w_m2k2) * _LINEARIZED_AT_K, 6)


def _optical_doubts(test: Test) -> list[str]:
    """For integral collector storage, which has an optical gain and a b₀ but no FRUL."""
    return doubts({**test, "frul_w_m2k": _LOWEST_USUAL_FLAT_PLATE_FRUL})


def _is_tubular(test: Test) -> bool:
    return test.get("collector_type") == "tubular"
