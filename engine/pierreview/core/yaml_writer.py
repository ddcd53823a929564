"""Data whose scalars are text, as YAML that reads back the same. Short groups of plain values stay on one line."""

import json
import re
from collections.abc import Iterator
from typing import Any

from pierreview.core.document import NULLS

_UNPRINTABLE = re.compile("[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]")
_PLAIN = re.compile(r"(?:[\w+.(]|-\w)[\w .+*/^()%-]*(?<! )")
_LINE = 90


def flow_text(value: Any, quoted: bool = False) -> str:
    """A value on one line. `quoted` quotes text even where YAML does not ask for it."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow_text(key)}: {flow_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow_text, value)) + "]"
    if value is None:
        return "null"
    text = str(value)
    if not quoted and _PLAIN.fullmatch(text) and text not in NULLS and not text.startswith("..."):
        return text
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))


def _block(value: Any, indent: str) -> Iterator[str]:
    entries = (
        [(f"{flow_text(key)}:", item) for key, item in value.items()]
        if isinstance(value, dict)
        else [("-", item) for item in value]
    )
    for lead, item in entries:
        line = flow_text(item)
        if not (item and isinstance(item, dict | list)) or (len(indent + lead + line) < _LINE and line.count("{") < 2):
            yield f"{indent}{lead} {line}"
        elif lead == "-":
            first, *rest = _block(item, indent + "  ")
            yield from (f"{indent}- {first.lstrip()}", *rest)
        else:
            yield from (indent + lead, *_block(item, indent + "  "))


def yaml_text(data: dict[str, Any] | list[Any]) -> str:
    """A whole document."""
    return "".join(f"{line}\n" for line in _block(data, ""))
