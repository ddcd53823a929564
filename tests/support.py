"""What several test files share."""

import os
from pathlib import Path

import pypdfium2
import pytest

import pierreview
from pierreview.core import units

ROOT = Path(__file__).resolve().parent.parent
KIP_FT = 12.0


def shared(name):
    """A file of the public reference material, which is not part of the project; the test skips without it."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"{name} is not beside the checkout")
    return path


def peer(module):
    """A module of benchmarks/peers; the test skips where the independent program does not load."""
    try:
        return __import__(f"peers.{module}", fromlist=[module])
    except (ImportError, RuntimeError) as error:
        if os.environ.get("PIERREVIEW_FULL_TESTS"):
            raise
        pytest.skip(f"the peers extra is not installed: {error}")


def result(case, code=None, **changes):
    """One code's result. A change's path is written with __ for a dot, and pier_1 for pier-1."""
    paths = {
        key.replace("__", ".").replace("pier_", "pier-").replace("abutment_", "abutment-"): v
        for key, v in changes.items()
    }
    return pierreview.check(case, code, set=paths).results[0]


def check_of(outcome, key):
    return next(check for check in outcome.checks if check.key == key)


def statuses(outcome, topic):
    """The statuses of a topic's checks that apply."""
    return {str(check.status) for check in outcome.checks if check.topic == topic} - {"not-applicable"}


def assert_published(outcome, expected, tolerance=0.02):
    """Each fact is within the tolerance of its published value; a pair gives a tolerance of its own."""
    for name, printed in expected.items():
        text, own = printed if isinstance(printed, tuple) else (printed, tolerance)
        assert outcome.value(name) == pytest.approx(units.quantity(text).value, rel=own), name


def numbers(outcome):
    """Every numeric fact and ratio, for comparing two results."""
    facts = {key: step.value for key, step in outcome.facts.items() if isinstance(step.value, float)}
    return facts | {f"ratio {check.key}": check.ratio for check in outcome.checks if check.ratio is not None}


def pdf_pages(content):
    """Each page's text."""
    return [page.get_textpage().get_text_range().replace("\u200b", "") for page in pypdfium2.PdfDocument(content)]
