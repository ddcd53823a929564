"""Writing a result to a file, in the format that the file's name asks for."""

import os
from pathlib import Path

from pierreview.core.errors import InputError, Problem
from pierreview.core.files import refuse_overwrite, write_atomic
from pierreview.render.style import Style
from pierreview.review.result import Review

FORMATS = ("html", "json")


def format_of(path: Path) -> str:
    """The format that a file's ending names."""
    ending = "html" if path.suffix.lower() == ".htm" else path.suffix.lower().lstrip(".")
    if ending not in FORMATS:
        raise InputError(Problem(f"an output's name ends in {', '.join('.' + name for name in FORMATS)}.", str(path)))
    return ending


def render(review: Review, format: str, style: Style) -> bytes:
    """A result as the content of a file."""
    if format == "json":
        return review.to_json().encode()
    from pierreview.render.html import render_html

    return render_html(review, style).encode()


def write(review: Review, path: str | os.PathLike[str], *, units: str = "us") -> None:
    """Write a result. The file appears whole or not at all, and never in the place of an input."""
    target = Path(path)
    if units.lower() not in ("us", "si"):
        raise InputError("units are 'us' or 'si'.")
    refuse_overwrite(target, review.input_files)
    write_atomic(target, render(review, format_of(target), Style(si=units.lower() == "si")))
