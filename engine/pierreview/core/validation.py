"""Pydantic's findings as problems with a line, a field and a remedy."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from pierreview.core.document import Document, KeyPath
from pierreview.core.errors import InputError, Problem, quote, suggest

Model = TypeVar("Model", bound=BaseModel)

_MESSAGES = {
    "missing": "this field is required. Add it.",
    "model_type": "a group of 'key: value' entries is needed here.",
    "dict_type": "a group of 'key: value' entries is needed here.",
    "list_type": "a list is needed here. Write it as [first, second].",
    "tuple_type": "a list is needed here. Write it as [first, second].",
    "string_type": "one value is needed here. If it starts with # or holds a colon, put it in quotes.",
    "string_pattern_mismatch": "a name starts with a letter and holds only letters, digits and underscores.",
    "string_too_short": "this field is empty. Fill it in.",
}


class FieldError(ValueError):
    """A validator's complaint about a field below the model that raises it."""

    def __init__(self, path: KeyPath | str, message: str) -> None:
        super().__init__(message)
        self.path: KeyPath = tuple(path.split(".")) if isinstance(path, str) else path


def validated(model: type[Model], data: Any, document: Document, at: KeyPath = (), **context: Any) -> Model:
    """`data` as an instance of `model`; `at` is its path in the document."""
    try:
        return model.model_validate(data, context=context)
    except ValidationError as error:
        raise InputError(*_problems(error, model, document, at)) from None


def models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    """The models that a field's annotation holds, however wrapped."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from models_in(inner)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for step in path:
        if isinstance(step, str) and step in model.model_fields:
            model = next(models_in(model.model_fields[step].annotation), model)
    return [info.alias or name for name, info in model.model_fields.items()]


def _problems(error: ValidationError, model: type[BaseModel], document: Document, at: KeyPath) -> Iterator[Problem]:
    for item in error.errors(include_url=False):
        path = tuple(step for step in item["loc"] if isinstance(step, int) or "[" not in step)
        cause = item.get("ctx", {}).get("error")
        if item["type"] == "extra_forbidden" and str(path[-1])[:1].isdigit():
            message = (
                f"a comma before {quote(path[-1])} splits the value inside braces. Drop the comma, or quote the value."
            )
        elif item["type"] == "extra_forbidden":
            message = (
                f"unknown key {quote(path[-1])}.{suggest(str(path[-1]), _keys_at(model, path[:-1])) or ' Remove it.'}"
            )
        elif cause is not None:
            path, message = path + getattr(cause, "path", ()), str(cause)
        elif item["type"] == "missing" and path == ("cite",):
            message = "the citation is missing. Add 'cite' with the article or equation that the rule comes from."
        else:
            message = (
                _MESSAGES.get(item["type"])
                or f"{item['msg'][0].lower()}{item['msg'][1:]}; found {quote(item['input'])}."
            )
        yield document.problem(at + path, message)
