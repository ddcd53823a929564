"""The HTML report: one file that needs no network."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from pierreview.core.bundled import REPORTS
from pierreview.core.version import __version__
from pierreview.render.job import TITLES, job_blocks
from pierreview.render.page import Page
from pierreview.render.style import STATUS_SIGNS, STATUS_WORDS, Style, printable, ratio_text
from pierreview.render.typeset import MathML
from pierreview.review.result import Review


def _finalize(value: object) -> object:
    return "" if value is None else printable(value) if type(value) is str else value


@cache
def _environment(folder: Path) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_finalize,
    )
    environment.globals.update(words=STATUS_WORDS, signs=STATUS_SIGNS, ratio=ratio_text, version=__version__)
    environment.filters["built"] = Markup  # equations and drawings, whose writers escape the text in them
    return environment


def render_html(review: Review, style: Style) -> str:
    """The whole report."""
    pages = [Page(own, style, MathML(f"c{i}-"), f"c{i}-", review.labels[i]) for i, own in enumerate(review.results)]
    context = {
        "review": review,
        "pages": pages,
        "style": style,
        "blocks": job_blocks(review, style),
        "title": TITLES[review.job],
    }
    return _environment(REPORTS).get_template("report.html").render(context)
