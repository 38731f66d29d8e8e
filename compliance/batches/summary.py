"""A row's outcome as one line of a results table."""

from compliance.batches.batch import RowOutcome
from compliance.rules._verdicts import EXPORTED_TITLES, verdict_of
from sunpermit.tables.writing import Cell

HEADER = (
    *("row", "permit_number", "system", "county", "credit", "multiplier", "fef", "fef_region"),
    *("epi", "complies", "tilt", "direction", "failed", "reasons", "remedies", "errors"),
    *("edition", "notices", "sheet", "verdict", "carry_over"),
)


def summary(outcome: RowOutcome) -> dict[str, Cell]:
    line: dict[str, Cell] = dict.fromkeys(HEADER)
    line |= {"row": outcome.row, "permit_number": outcome.permit_number or None}
    line["sheet"] = outcome.sheet or None
    result = outcome.result
    if result is None:
        errors = (f"{name}: {text}" for name, texts in outcome.errors.items() for text in texts)
        return line | {"errors": " ".join(errors)}
    concerns = [each for each in result["findings"] if each["outcome"] in ("fail", "warning")]
    information = [f"For information: {e['message']}" for e in concerns if e.get("only_informs")]
    concerns = [each for each in concerns if not each.get("only_informs")]
    failed = [each["rule"] for each in concerns if each["outcome"] == "fail"]
    if epi := result["epi"]:
        line |= {"epi": epi["value"], "complies": "yes" if epi["complies"] else "no"}
        concerns += [] if epi["complies"] else [epi]
    return line | {
        "system": result["input"]["system"],
        "county": result["input"]["county"],
        "credit": result["credit"],
        "multiplier": result["multiplier"],
        "fef": result["fef"],
        "fef_region": result["fef_region"],
        "tilt": "; ".join(array["tilt_text"] for array in result["arrays"]),
        "direction": "; ".join(array["direction"] for array in result["arrays"]),
        "failed": ", ".join(failed) or None,
        "reasons": " ".join([*(each["message"] for each in concerns), *information]) or None,
        "remedies": " ".join(each["remedy"] for each in concerns if each["remedy"]) or None,
        "verdict": EXPORTED_TITLES[verdict_of(result).kind],
        "carry_over": result.get("carry_over"),
        "edition": result["edition"],
        "notices": " ".join(result["notices"]) or None,
    }
