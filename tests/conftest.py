import json
from dataclasses import dataclass

import pytest

from pierreview.cli import main
from pierreview.core.bundled import CASES


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command line in this process. An internal fault fails the test."""
    monkeypatch.setenv("PIERREVIEW_DEBUG", "1")

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Run(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def example(tmp_path):
    """Writes a bundled case to a file, with each pair of texts replaced."""

    def write(*pairs, case="idot-example-1", name="bridge.yaml"):
        text = (CASES / f"{case}.yaml").read_text(encoding="utf-8")
        for old, new in pairs:
            assert old in text
            text = text.replace(old, new, 1)
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def overlay(tmp_path):
    """Writes a folder of rules and returns the code that puts it over a base."""

    def write(text, base="lrfd"):
        folder = tmp_path / "own"
        folder.mkdir(exist_ok=True)
        (folder / "rules.yaml").write_text(text, encoding="utf-8")
        return f"{base}+{folder}"

    return write
