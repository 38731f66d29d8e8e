"""One log file as stretches of rows, whatever its shape and its damage."""

import itertools
import re
from collections.abc import Callable, Sequence

import numpy as np

from calculators.field import clock
from calculators.field._damage import Damage, misshapen_rows
from calculators.field._headings import any_unit
from calculators.field._stretches import Stretch
from calculators.field.header import LogHeader, changed_header, find_header, propose
from calculators.field.sensors import SENSORS
from calculators.field.site import Layout
from sunpermit.errors import InputError
from sunpermit.tables.columns import NumberColumns
from sunpermit.tables.headers import heading_key
from sunpermit.tables.sheets import Row, Sheet
from sunpermit.wording import quoted, series

_CHUNK_ROWS = 500  # few enough to stay in the processor's cache
_NOISE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffd]")

_Columns = list[tuple[str, ...]]


class _Numbers(NumberColumns):
    def of_sensor(self, name: str, unit: str, cells: Sequence[str]) -> np.ndarray:
        """A meter's total is float64, because float32 would lose its last digits."""
        return self._column(cells) if SENSORS[name].is_amount(unit) else self.parse([cells])[0]

    def learn_decimal_mark(self, columns: Sequence[Sequence[str]]) -> None:
        if self._mark is None:
            sample = NumberColumns(self._delimiter)
            sample.parse(columns)
            self._mark = sample._mark


class FileReader:
    def __init__(
        self, damage: Damage, layout: Layout, stamps: clock.Stamps, has_companions: bool
    ) -> None:
        self.damage, self.layout, self.stamps = damage, layout, stamps
        self.has_companions = has_companions
        self.notes: dict[str, None] = {}
        self.stretches: list[Stretch] = []
        self.names: dict[str, None] = {}
        """Every column or sensor that the file names, in order."""
        self._is_date: dict[float, bool] = {}
        self._units: dict[str, str] = {}
        self._latest: dict[str, Stretch] = {}
        self._sensors_called: dict[tuple[str, ...], list[str]] = {}
        self._name_of: dict[str, tuple[str, ...]] = {}

    def read(self, sheets: Sequence[Sheet], on_rows: Callable[[int], None]) -> None:
        sheet, header, rows = find_header(sheets)
        self._delimiter, self._parser = sheet.delimiter, _Numbers(sheet.delimiter)
        self._follow(header)
        chunk: list[Row] = []
        while chunk := chunk + list(itertools.islice(rows, max(0, _CHUNK_ROWS - len(chunk)))):
            before = self.damage.rows
            chunk = self._read_to_next_header(chunk)
            on_rows(self.damage.rows - before)
        self.damage.unreadable_cells = self._parser.unreadable
        self.damage.cell_example = self._parser.first_unreadable

    def _follow(self, header: LogHeader) -> None:
        """Use a header's positions and units for the rows under it."""
        self._header = header
        self._wide: Stretch | None = None
        columns = [each for each in (self.layout.date_column, self.layout.time_column) if each]
        if any(header.position(each) is None for each in columns):
            columns = self._own_time_columns(columns)
        self._time_at = [self._required(column) for column in columns]
        offsets_s = (header.offset_s(at) for at in self._time_at)
        self._offset_s = next((each for each in offsets_s if each is not None), None)
        self._positions = {
            sensor: at
            for sensor, channel in self.layout.channels.items()
            if (at := header.position(channel.column)) is not None
        }
        # If the site file names actual columns, each row is read as holding every sensor.
        self._long_form = None if self._positions else header.long_form
        if not self._long_form:
            self.names |= dict.fromkeys(filter(None, header.names))

    def _own_time_columns(self, named: list[str]) -> list[str]:
        """Another logger may call its time something else. The report says which was taken."""
        own = propose(self._header)["log"]
        if not self.has_companions or "time" not in own:
            return named
        columns = [own[part] for part in ("date", "time") if part in own]
        self.notes[
            f"{self.damage.file_name} has no column {quoted(named[-1])}, so its time was read "
            f"from {series(map(quoted, columns))}. The same clock is assumed, unless that column "
            "gives its own time zone."
        ] = None
        return columns

    def _required(self, column: str) -> int:
        if (position := self._header.position(column)) is None:
            there = series(map(quoted, list(filter(None, self._header.names))[:30]))
            raise InputError(
                f"It has no column {quoted(column)}. Its columns are {there}.", "log.time"
            )
        return position

    def _unit(self, header: LogHeader, name: str, position: int) -> str:
        given, stated = self.layout.channels[name].unit, header.unit(position, SENSORS[name])
        column, path = quoted(header.names[position]), f"sensors.{name}.unit"
        if given and stated and given != stated:
            raise InputError(f"The header gives {column} in {stated}, not {given}.", path)
        if foreign := header.foreign_unit(position, SENSORS[name]):
            raise InputError(
                f"The header gives {column} in {foreign}, which is not a unit for "
                f"{SENSORS[name].label.lower()}. Check the column.",
                path,
            )
        unit = self._units[name] = given or stated or self._units.get(name, "")
        if SENSORS[name].units and not unit:
            raise InputError(
                f"The header does not say what unit {column} is in. Give the unit.", path
            )
        return unit

    def _stretch(self, units: dict[str, str]) -> Stretch:
        """Continue these sensors' last stretch, unless a unit or the clock has changed."""
        key = " ".join(units)
        last = self._latest.get(key)
        if not last or (last.units, last.offset_s) != (units, self._offset_s):
            last = Stretch(self.damage, units, self._offset_s, bool(self._long_form))
            self._latest[key] = last
            self.stretches.append(last)
        return last

    def _read_to_next_header(self, chunk: list[Row]) -> list[Row]:
        """Keep the sound rows, and return the rows that are still to be read."""
        numbers, cells = zip(*chunk, strict=True)
        columns = list(itertools.zip_longest(*cells, fillvalue=""))
        columns += [("",) * len(chunk)] * (len(self._header.names) - len(columns))
        times = [columns[at] for at in self._time_at]
        texts = list(map(" ".join, zip(*times, strict=True)) if len(times) > 1 else times[0])
        misshapen = misshapen_rows(cells, self._header.names) if self._delimiter else set()
        if form := self._long_form:
            labels = zip(
                *(columns[at] for at in (*form.names, form.unit) if at is not None), strict=True
            )
            misshapen |= {at for at, each in enumerate(labels) if _NOISE.search("".join(each))}
        for at in misshapen:  # or a garbled date could settle the order of day and month
            texts[at] = ""
        stamps = self.stamps.split(texts)
        is_sound = self._is_timed(texts, stamps)
        suspects = np.flatnonzero(~is_sound).tolist()
        header, rest = self._header, []
        for at in suspects:
            is_noise = _NOISE.search("".join(cells[at]))
            if is_noise or not (changed := changed_header(cells[at], header)):
                lost = self.damage.misshapen if at in misshapen else self.damage.untimed
                lost.append(numbers[at])
                self.damage.time_example = self.damage.time_example or _NOISE.sub("?", texts[at])
            elif changed != header:
                header, rest, is_sound[at:] = changed, chunk[at + 1 :], False
                break
        self.damage.rows += len(chunk) - len(rest)
        if suspects:
            columns = [tuple(itertools.compress(each, is_sound.tolist())) for each in columns]
        if is_sound.any():
            keep = self._keep_long if self._long_form else self._keep_wide
            keep(np.array(numbers)[is_sound], stamps[is_sound], columns)
        if header is not self._header:
            self._follow(header)
        return rest

    def _is_timed(self, texts: list[str], stamps: np.ndarray) -> np.ndarray:
        days, is_timed = stamps[:, 0], ~np.isnan(stamps[:, 1])
        timed = np.flatnonzero(is_timed)
        for day, first in zip(*np.unique(days[timed], return_index=True), strict=True):
            if day not in self._is_date:
                self._is_date[day] = clock.is_timestamp(texts[timed[first]])
            if not self._is_date[day]:
                is_timed &= days != day
        return is_timed

    def _keep_wide(self, numbers: np.ndarray, stamps: np.ndarray, columns: _Columns) -> None:
        if not self._wide:  # not sooner, since a line of units may follow the names
            self._wide = self._stretch(
                {name: self._unit(self._header, name, at) for name, at in self._positions.items()}
            )
        cells = {name: columns[at] for name, at in self._positions.items()}
        self._parser.learn_decimal_mark(list(cells.values()))
        readings = [
            self._parser.of_sensor(n, unit, cells[n]) for n, unit in self._wide.units.items()
        ]
        self._wide.extend(numbers, stamps, readings)

    def _keep_long(self, numbers: np.ndarray, stamps: np.ndarray, columns: _Columns) -> None:
        assert self._long_form
        form = self._long_form
        names = zip(*(columns[at] for at in form.names), strict=True)
        units = columns[form.unit] if form.unit is not None else ("",) * len(numbers)
        self._parser.learn_decimal_mark([columns[form.value]])
        groups: dict[tuple[tuple[str, ...], str], list[int]] = {}
        for at, key in enumerate(zip(names, units, strict=True)):
            groups.setdefault(key, []).append(at)
        # Rows with a unit come first, because an "unavailable" one may have none.
        for (name, unit), some in sorted(groups.items(), key=lambda group: not group[0][1]):
            for sensor in self._sensors_named(name):
                # Home Assistant names an InfluxDB measurement after its unit.
                stated = unit.strip() or next(filter(any_unit, name), "")
                heading = LogHeader([self.layout.channels[sensor].column], [stated], [])
                its_unit = self._unit(heading, sensor, 0)
                cells = [columns[form.value][at] for at in some]
                readings = self._parser.of_sensor(sensor, its_unit, cells)
                self._stretch({sensor: its_unit}).extend(numbers[some], stamps[some], [readings])

    def _sensors_named(self, name: tuple[str, ...]) -> list[str]:
        """A sensor goes by any one part of its name, or by all of the parts together."""
        if name not in self._sensors_called:
            self.names[" ".join(name)] = None
            wholes = (" ".join(name), " ".join(reversed(name)))
            keys = {heading_key(each) for each in (*name, *wholes)} - {""}
            self._sensors_called[name] = []
            for sensor, channel in self.layout.channels.items():
                if heading_key(channel.column) not in keys:
                    continue
                if (other := self._name_of.setdefault(sensor, name)) != name:
                    raise InputError(
                        f"{quoted(channel.column)} could be {quoted(' '.join(other))} or "
                        f"{quoted(wholes[0])}. Give the whole name.",
                        f"sensors.{sensor}.column",
                    )
                self._sensors_called[name].append(sensor)
        return self._sensors_called[name]
