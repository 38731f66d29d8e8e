"""How quickly `check_installations` refuses a file that is just over a limit."""

import json
from collections.abc import Iterator

from benchmarks.measuring import Figure, cost_of, median_of
from sunpermit.tables.sheets import DEFAULT_LIMITS as LIMITS
from tests.support.site import Site
from tests.support.workbooks import Tab, ods, ods_of, xls, xlsx_of, zipped

HEADER = ["permit", "system", "county", "tilt", "azimuth"]
ROW = ["P-1", "S8010", "Leon", 25, 180]
REFUSED = 1
XLS_SHEET_ROWS = 50_001


def measure(site: Site) -> Iterator[Figure]:
    costs = {}
    path = site.folder / "too-much"
    for name, content in _files():
        path.write_bytes(content)
        cost = cost_of(site, "check_installations", path, status=REFUSED)
        if "limit of" not in cost.remarks:
            raise RuntimeError(f"{name} was refused for another reason: {cost.remarks}")
        costs[name] = cost
    slowest = max(costs, key=lambda name: costs[name].seconds)
    yield median_of("Refusing a file over a limit", (c.seconds for c in costs.values()), "s")
    yield Figure(f"The slowest, too many {slowest}", costs[slowest].seconds, "s", 5)
    yield Figure("The highest memory", max(cost.peak_mb for cost in costs.values()), "MB", 500)


def _files() -> Iterator[tuple[str, bytes]]:
    rows, columns = LIMITS.rows + 1, LIMITS.columns + 1
    yield "bytes, in any format", b"x" * (LIMITS.file_bytes + 1)
    yield "unpacked bytes of XLSX or ODS", zipped({"part": bytes(LIMITS.unpacked_bytes + 1)})
    yield "rows of CSV", (_csv_row(HEADER) + _csv_row(ROW) * rows).encode()
    yield "rows of JSON", json.dumps([dict(zip(HEADER, ROW, strict=True))] * rows).encode()
    yield "rows of XLSX", xlsx_of(_xlsx_row(HEADER) + _xlsx_row(ROW) * rows)
    yield "rows of ODS", _ods(_ods_row(HEADER) + _ods_row(ROW) * rows)
    sheet = [HEADER, *[ROW] * XLS_SHEET_ROWS]
    yield "rows of XLS", xls(sheet, more=[Tab(sheet, name) for name in "BCD"])
    yield "columns of CSV", _csv_row(["x"] * columns).encode()
    yield "columns of XLSX", xlsx_of(_xlsx_row(["x"] * columns))
    yield "columns of ODS", ods([["x"] * columns])


def _csv_row(values: list) -> str:
    return ",".join(map(str, values)) + "\n"


def _xlsx_row(values: list) -> str:
    cells = "".join(f'<c t="inlineStr"><is><t>{value}</t></is></c>' for value in values)
    return f"<row>{cells}</row>"


def _ods_row(values: list) -> str:
    cells = "".join(f"<table:table-cell><text:p>{v}</text:p></table:table-cell>" for v in values)
    return f"<table:table-row>{cells}</table:table-row>"


def _ods(rows: str) -> bytes:
    return ods_of(f"<table:table>{rows}</table:table>")
