"""Look-up, banded and interpolated tables, as trees."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from pierreview.core import units
from pierreview.core.errors import quote, suggest
from pierreview.rules.tree import Node, RuleError

MAX_ROWS = 100
_KEYS = ("by", "rows", "band", "interpolate", "at", "ends")


class TableReader:
    """Builds a table's tree. `parse` reads a cell as an expression; a cell among `choices` is text."""

    def __init__(self, spec: dict[str, Any], choices: Sequence[str], parse: Callable[[str], Node]) -> None:
        for key in spec:
            if key not in _KEYS:
                raise RuleError(f"a table has no key {quote(key)}.{suggest(key, _KEYS)}")
        if "rows" not in spec or ("band" in spec and "interpolate" in spec):
            raise RuleError("a table takes 'rows', and at most one of 'band' and 'interpolate'.")
        self.spec, self.choices, self.parse = spec, choices, parse

    def tree(self) -> Node:
        keys = self.spec.get("by") or []
        return self.lookup(keys if isinstance(keys, list) else [keys], self.spec["rows"])

    def expression(self, text: Any) -> Node:
        if not isinstance(text, str):
            raise RuleError(f"a table needs one value here, not {quote(text)}.")
        return self.parse(text)

    def cell(self, text: Any) -> Node:
        return Node("constant", value=text) if text in self.choices else self.expression(text)

    def lookup(self, keys: list[Any], rows: Any) -> Node:
        if not keys or isinstance(rows, str):  # one value may stand for a whole row
            if isinstance(rows, str) or not {"band", "interpolate"} & set(self.spec):
                return self.cell(rows)
            if not isinstance(rows, list) or not 2 <= len(rows) <= MAX_ROWS:
                raise RuleError(f"a banded or interpolated table takes a list of 2 to {MAX_ROWS} values.")
            return self.bands(rows) if "band" in self.spec else self.line(rows)
        if not isinstance(rows, dict) or not 1 <= len(rows) <= MAX_ROWS:
            raise RuleError(f"the rows for {quote(keys[0])} must map each of its values to a result.")
        labels = tuple(tuple(word.strip() for word in label.split("|")) for label in rows)
        if len({word for label in labels for word in label}) < sum(map(len, labels)):
            raise RuleError(f"a value of {quote(keys[0])} has two rows.")
        return Node(
            "lookup", (self.expression(keys[0]), *(self.lookup(keys[1:], row) for row in rows.values())), labels
        )

    def bands(self, rows: list[Any]) -> Node:
        shapes = [set(row) if isinstance(row, dict) else set() for row in rows]
        if shapes[-1] != {"value"} or any(s not in ({"up_to", "value"}, {"below", "value"}) for s in shapes[:-1]):
            raise RuleError("each band takes 'value' with 'up_to' or 'below'; the last takes 'value' alone.")
        texts = [row.get("up_to", row.get("below")) for row in rows[:-1]]
        values, unit = _ascending(texts)
        limits = tuple(
            ("<=" if "up_to" in row else "<", x, text) for row, x, text in zip(rows, values, texts, strict=False)
        )
        return Node(
            "bands", (self.expression(self.spec["band"]), *(self.cell(row["value"]) for row in rows)), limits, unit=unit
        )

    def line(self, row: list[Any]) -> Node:
        at, ends = self.spec.get("at"), self.spec.get("ends")
        if ends not in ("constant", "error"):
            raise RuleError("say what holds past the table's ends: 'ends: constant' or 'ends: error'.")
        if not isinstance(at, list) or len(at) != len(row):
            raise RuleError("each row needs one value for each entry of 'at'.")
        values, unit = _ascending(at)
        return Node(
            "interpolate", (self.expression(self.spec["interpolate"]), *map(self.cell, row)), values, ends, unit
        )


def _ascending(texts: list[Any]) -> tuple[tuple[float, ...], units.Unit]:
    unit = units.quantity(str(texts[0])).unit
    values = tuple(units.measure(str(text), unit).value for text in texts)
    if any(low >= high for low, high in pairwise(values)):
        raise RuleError("a table's limits must rise from first to last.")
    return values, unit
