"""Cells of a workbook that are more than their text."""

from typing import Self


class Unreadable(str):
    """A formula with no saved result, or an error value such as #REF!. Its text is never blank."""

    problem: str
    """What is wrong, and how to fix the file."""

    def __new__(cls, text: str, problem: str = "") -> Self:
        cell = super().__new__(cls, text)
        cell.problem = problem
        return cell

    @classmethod
    def unsaved_formula(cls) -> Self:
        return cls(
            "=…",
            "This cell has a formula with no saved result. Open the file in Excel or LibreOffice, "
            "let it recalculate, and save it again.",
        )

    @classmethod
    def error(cls, code: str) -> Self:
        code = code.strip()[:20] or "#N/A"
        return cls(code, f"This cell shows the error {code}. Correct its formula or type a value.")


class Continued(str):
    """A cell that a merge covers. Its text is the merged value.

    A merge of a blank leaves plain blanks, and a merge of an Unreadable repeats the Unreadable.
    """

    first_row: int
    """The number of the row where the merge starts, as a spreadsheet shows it."""
    first_column: int
    """The position in that row, from 0."""

    def __new__(cls, text: str, first_row: int = 0, first_column: int = 0) -> Self:
        cell = super().__new__(cls, text)
        cell.first_row, cell.first_column = first_row, first_column
        return cell
