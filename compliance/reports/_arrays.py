"""Findings about several arrays, taken apart so that a PDF can print them as a table.

A stored finding is one text, such as "Array 1: ... Arrays 2 and 3: ...", in every release.
"""

import re
from typing import Any, NamedTuple

from compliance.rules._effects import _ONLY_INFORMS
from compliance.rules._rack_remedies import WIND_LOAD
from compliance.rules._rulebook import RULES
from compliance.rules.document import Document
from compliance.rules.mounting import _SOUTH_IS_NOT_ZERO
from sunpermit.wording import series

_LABEL = re.compile(r"(?:^| )(Arrays? \d+(?:(?:, | and )\d+)*): ")
_RULES = {"tilt": "tilt_text", "azimuth": "direction"}
"""The rules that judge each array, and the key of the array's figure for each."""
_SHARED_NOTES = (
    _SOUTH_IS_NOT_ZERO,
    WIND_LOAD,
    f" {_ONLY_INFORMS}",
    *{f" {rule.if_advisory}" for rule in RULES if rule.name in _RULES},
)
"""These follow the last array's words, but are not about that array alone."""


class SplitText(NamedTuple):
    by_label: dict[str, str]
    """What is said of "Array 1", of "Arrays 2 and 3", and so on."""
    general: str

    def about(self, array_number: int) -> str:
        return " ".join(
            text
            for label, text in self.by_label.items()
            if str(array_number) in re.findall(r"\d+", label)
        )


class Cell(NamedTuple):
    figure: str
    outcome: str
    only_informs: bool
    message: str
    remedy: str


def split_by_array(text: str) -> SplitText:
    """A text with no leading label, or one that a reviewer laid out in lines, is left whole."""
    if not _LABEL.match(text) or "\n" in text:
        return SplitText({}, text)
    notes = [note for note in _SHARED_NOTES if note in text]
    for note in notes:
        text = text.replace(note, "")
    pieces = _LABEL.split(text)[1:]
    by_label: dict[str, str] = {}
    for label, words in zip(pieces[::2], pieces[1::2], strict=True):
        by_label[label] = f"{by_label.get(label, '')} {words}".strip()
    return SplitText(by_label, "".join(notes).strip())


def array_table(result: Document) -> dict[str, Any] | None:
    """One row for each array, or for arrays that are alike. A single array needs no table."""
    if len(result["arrays"]) < 2:
        return None
    findings = {each["rule"]: each for each in result["findings"] if each["rule"] in _RULES}
    numbers: dict[tuple[Cell, ...], list[str]] = {}
    for number, array in enumerate(result["arrays"], start=1):
        cells = tuple(_cell(findings[rule], array, number) for rule in _RULES)
        numbers.setdefault(cells, []).append(str(number))
    return {
        "rows": [(series(alike), cells) for cells, alike in numbers.items()],
        "findings": [
            _pointing_to_table(each) if each["rule"] in _RULES else each
            for each in result["findings"]
        ],
    }


def _pointing_to_table(finding: Document) -> Document:
    message, remedy = (split_by_array(finding[key] or "").general for key in ("message", "remedy"))
    return finding | {"message": f"See the table of arrays. {message}", "remedy": remedy}


def _cell(finding: Document, array: Document, number: int) -> Cell:
    rule, only_informs = finding["rule"], finding.get("only_informs", False)
    outcome = array[f"{rule}_outcome"]
    return Cell(
        figure=array[_RULES[rule]],
        outcome=outcome,
        only_informs=only_informs and outcome != "pass",
        message=split_by_array(finding["message"]).about(number),
        remedy="" if only_informs else split_by_array(finding["remedy"] or "").about(number),
    )
