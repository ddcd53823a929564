"""Where the bundled rulesets, cases and report templates are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent.parent

RULESETS = _ROOT / "rulesets"
CASES = _ROOT / "cases"
REPORTS = _ROOT / "reports"
