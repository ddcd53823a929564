"""JSON Schemas of the files that users write."""

from typing import Any

from pydantic import TypeAdapter

from pierreview.core.errors import InputError, quote, suggest
from pierreview.model.bridge import Bridge
from pierreview.rules.schema import InputSpec, Manifest, RuleSpec

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def _loosened(schema: Any) -> Any:
    """Rule files are read as text, so a number or a flag may stand for a string, and one word for a list of them."""
    if isinstance(schema, list):
        return [_loosened(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    schema = {key: _loosened(value) for key, value in schema.items()}
    if schema.get("type") == "string" and "enum" not in schema and "const" not in schema:
        schema["type"] = ["string", "number", "boolean"]
    elif schema.get("type") == "array" and "string" in schema.get("items", {}).get("type", ()):
        schema["type"] = ["array", "string", "number", "boolean"]
    return schema


def json_schema(of: str) -> dict[str, Any]:
    """The schema of a `bridge` file, a file of `rules`, or a ruleset's `manifest`."""
    schema: dict[str, Any] = {}
    if of == "bridge":
        schema = Bridge.model_json_schema()
        support = schema["$defs"]["Support"]  # `like` may supply the type
        support |= {"required": ["id"], "anyOf": [{"required": ["type"]}, {"required": ["like"]}]}
        return _DIALECT | schema
    if of == "rules":
        schema |= _loosened(TypeAdapter(list[RuleSpec | InputSpec]).json_schema())
        schema["items"]["anyOf"].append({"type": "object", "required": ["defaults"]})
        for name in ("RuleSpec", "InputSpec"):  # `defaults` may supply the rest
            del schema["$defs"][name]["required"]
        return _DIALECT | schema
    if of == "manifest":
        schema |= _loosened(Manifest.model_json_schema())
        schema["properties"]["citations"]["additionalProperties"] = {"type": ["string", "object"]}
        return _DIALECT | schema
    raise InputError(f"there is no schema of {quote(of)}.{suggest(of, ['bridge', 'rules', 'manifest'])}")
