"""SAP2000's and CSiBridge's exported tables, read as they come.

A table is a title row, a header row, a row of units and its data. Of the rows for one support and load, each quantity
keeps its largest size, over frames, stations and steps.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from pierreview.core import units
from pierreview.core.errors import quote, suggest
from pierreview.core.tabular import Sheet, cell, cell_text, heading
from pierreview.model.imported import Imported, Loading

Row = Sequence[Any]
Add = Callable[[str, Loading, str, float, str], None]
_OTHER = {"longitudinal": "transverse", "transverse": "longitudinal"}
_KINDS = {"P": "kip", "V": "kip", "F": "kip", "M": "kip*ft", "U": "in"}


class _Table:
    """One table's columns, and its cells as numbers in the product's units."""

    def __init__(self, sheet: Sheet, number: int, header: Row) -> None:
        self.sheet, self.number = sheet, number
        self.columns = {heading(name)[0].upper(): index for index, name in enumerate(header)}
        self.units = {index: heading(name)[1] for index, name in enumerate(header)}
        if "R1" in self.columns and "F1" not in self.columns:
            self.columns |= {f"M{axis}": self.columns[f"R{axis}"] for axis in "123" if f"R{axis}" in self.columns}

    def has(self, *names: str) -> bool:
        return all(name in self.columns for name in names)

    def take_units(self, number: int, row: Row) -> bool:
        """Keep the row if it is the row of units."""
        if cell_text(cell(row, self.columns["OUTPUTCASE"])).lower() not in ("text", ""):
            return False
        self.number = number
        self.units = {index: cell_text(cell(row, index)) or unit for index, unit in self.units.items()}
        if self.has("U1") and self.units[self.columns["U1"]].lower() in ("kip", "lb", "kn", "n", "kgf", "tonf"):
            self.columns |= {
                f"F{axis}": self.columns.pop(f"U{axis}") for axis in "123" if self.has(f"U{axis}")
            }  # older spring tables
        return True

    def value(self, number: int, row: Row, name: str, expected: str | None = None) -> float:
        if name not in self.columns:
            raise self.sheet.problem(self.number, name, "the table lacks this column. Export it too.")
        index, wanted = self.columns[name], units.unit(_KINDS[name[0]] if expected is None else expected)
        try:
            unit = units.unit("" if self.units[index].lower() == "unitless" else self.units[index])
            if unit.dimension != wanted.dimension:
                raise ValueError(
                    f"its unit is {quote(unit.name)}, but {units.describe(wanted.dimension)} is needed. Export the row of units."
                )
        except ValueError as error:
            raise self.sheet.problem(self.number, name, str(error)) from None
        try:
            raw = cell(row, index)
            try:
                value = float(raw if self.sheet.decimal == "." else self.sheet.text(raw))
            except (ValueError, TypeError):
                value = units.measure(self.sheet.text(raw), units.unit("")).value
            if not abs(value) < 1e15:
                raise ValueError(f"{quote(raw)} is not a finite number.")
        except ValueError as error:
            raise self.sheet.problem(number, name, str(error)) from None
        return value * unit.factor


class SapReader:
    """Reads the mapped rows of any number of tables, and then refuses a mapping that was not met."""

    def __init__(self, mapping: Imported, ids: dict[str, str], skew: float | None, add: Add, refuse: Any) -> None:
        self.mapping, self.skew, self.add, self.refuse = mapping, skew, add, refuse
        self.cases = {name.upper(): loading for name, loading in mapping.cases.items()}
        self.owners: dict[str, dict[str, list[tuple[str, str]]]] = {"frames": {}, "reactions": {}, "joints": {}}
        for block in ("frames", "reactions", "joints", "deck_joints"):
            for support, names in getattr(mapping, block).items():
                for name in names:
                    self.owners[block.removeprefix("deck_")].setdefault(name, []).append((ids[support.lower()], block))
        self.met: set[tuple[str, str, str]] = set()  # block, frame or joint, case
        self.case_names: set[Any] = set()
        self.totals: dict[tuple[str, str, str], dict[str, tuple[float, str]]] = {}  # by support, case and quantity
        self.modes: dict[str, tuple[float, float, str]] = {}

    def axis(self, name: str) -> str:
        direction: str | None = getattr(self.mapping.axes, name, None)
        if direction is None:
            raise self.refuse("axes")(
                f"say where the other program's axes point: 'axes: {{{name}: longitudinal}}' or transverse."
            )
        return direction

    def read(self, sheet: Sheet, number: int, header: Row, rows: Iterator[tuple[int, Row]]) -> None:
        """Read from a header row to the end of the sheet, through any further tables."""
        next_header: tuple[int, Row] | None = (number, header)
        while next_header:
            table = _Table(sheet, *next_header)
            first = next(rows, None)
            pending = [] if first is None or table.take_units(*first) else [first]
            self.read_rows(table, pending, rows)
            next_header = next(
                (item for item in rows if "OUTPUTCASE" in (cell_text(own).upper() for own in item[1])), None
            )

    def read_rows(self, table: _Table, pending: list[tuple[int, Row]], rows: Iterator[tuple[int, Row]]) -> None:
        block = (
            "frames"
            if table.has("FRAME")
            else "reactions"
            if table.has("JOINT", "F1")
            else "joints"
            if table.has("JOINT", "U1")
            else ""
        )
        owners = self.owners.get(block, {})
        # A workbook holds a numbered frame as a number, and a text file may pad it.
        wanted = {own: name for name in owners for own in (name, *([int(name)] if name.isdecimal() else []))}
        key, case = table.columns.get("FRAME", table.columns.get("JOINT", 0)), table.columns["OUTPUTCASE"]
        is_modal, last, seen = table.has("PERIOD", "UX", "UY"), max(key, case), self.case_names
        for source in (pending, rows):
            for number, row in source:
                if len(row) <= last or not row[case]:
                    if row and cell_text(row[0]).upper().startswith("TABLE"):
                        return
                    continue
                seen.add(row[case])
                own = row[key]
                if own in wanted or (type(own) is str and (own := own.strip()) in wanted):
                    self.take(table, block, wanted[own], cell_text(row[case]).upper(), number, row)
                elif is_modal:
                    self.take_mode(table, number, row)

    def take_mode(self, table: _Table, number: int, row: Row) -> None:
        for name, direction in (("UX", self.axis("global_x")), ("UY", _OTHER[self.axis("global_x")])):
            found = (
                table.value(number, row, name, ""),
                table.value(number, row, "PERIOD", "s"),
                f"{table.sheet.name}, row {number}",
            )
            self.modes[direction] = max(self.modes.get(direction, found), found)

    def take(self, table: _Table, block: str, name: str, case: str, number: int, row: Row) -> None:
        if case not in self.cases:
            return
        self.met.add((block, name, case))
        loading, place = self.cases[case], f"{table.sheet.name}, row {number}"

        def pair(first: str, second: str, axis: str = "global_x") -> dict[str, float]:
            direction = self.axis(axis)
            return {
                direction: abs(table.value(number, row, first)),
                _OTHER[direction]: abs(table.value(number, row, second)),
            }

        if block == "joints":
            found = {"displacement": pair("U1", "U2")}
        elif block == "reactions":
            found = {"total_shear": pair("F1", "F2"), "base_moment": self.in_own_axes(pair("M2", "M1"))}
        elif table.has("V2"):
            found = {"shear": pair("V2", "V3", "local_2"), "moment": pair("M3", "M2", "local_2")}
        else:
            found = {"shear": self.in_own_axes(pair("F1", "F2")), "moment": self.in_own_axes(pair("M2", "M1"))}
        values = {
            f"{quantity}_{direction}": value for quantity, own in found.items() for direction, value in own.items()
        }
        if block == "frames":
            values["axial"] = abs(table.value(number, row, "P" if table.has("V2") else "F3"))
        for support, mapped_as in self.owners[block][name]:
            for quantity, value in values.items():
                if block == "reactions" or loading.direction == "dead":
                    each = self.totals.setdefault((support, case, quantity), {})
                    each[name] = max(each.get(name, (value, place)), (value, place))
                else:
                    self.add(support, loading, ("deck_" if mapped_as == "deck_joints" else "") + quantity, value, place)

    def in_own_axes(self, along: dict[str, float]) -> dict[str, float]:
        """Peaks in the bridge's axes have lost their signs, so in skewed axes their parts add."""
        if self.skew is None:
            raise self.refuse()("results in global axes need the bridge's skew. Add 'skew'.")
        cos, sin = math.cos(math.radians(self.skew)), abs(math.sin(math.radians(self.skew)))
        return {direction: value * cos + along[_OTHER[direction]] * sin for direction, value in along.items()}

    def finish(self) -> None:
        """Add what spans several rows, and refuse any mapped case, frame or joint that no table had."""
        known = sorted({cell_text(name) for name in self.case_names})
        for name in self.mapping.cases:
            if name.upper() not in map(str.upper, known):
                raise self.refuse("cases", name)(f"no table has the case {quote(name)}.{suggest(name, known)}")
        if known and not self.cases:
            raise self.refuse("files")(f"say which cases to read, as in 'cases: {{{known[0]}: longitudinal}}'.")
        for block, owners in self.owners.items():
            for name, uses in owners.items():
                for case, loading in self.cases.items() or [("any", None)]:
                    optional = loading is not None and loading.direction == "dead" and block != "frames"
                    if (block, name, case) not in self.met and not optional:
                        kind = "frame" if block == "frames" else "joint"
                        raise self.refuse(uses[0][1], uses[0][0])(
                            f"no table has the {kind} {quote(name)} under the case {quote(case)}."
                        )
        for (support, case, quantity), each in self.totals.items():
            loading, total = self.cases[case], math.fsum(value for value, _ in each.values())
            place = "; ".join(dict.fromkeys(place for _, place in each.values()))
            if loading.direction == "dead":
                if quantity == "axial":
                    self.add(support, loading, quantity, total / len(each), place)
            elif len(each) == 1 or not quantity.startswith(
                "base_moment"
            ):  # several joints' moments leave out their couple
                self.add(support, loading, quantity, total, place)
        for direction, (_, period, place) in self.modes.items():
            for loading in self.cases.values():
                if loading.direction not in ("dead", _OTHER[direction]):
                    self.add("", loading.model_copy(update={"direction": direction}), "period", period, place)
