"""A cold `check`, against importing the libraries that it needs."""

import subprocess
import sys
import tempfile
from functools import partial

from timing import medians, peak_megabytes, report

LIBRARIES = (
    "import durable.engine, jinja2, networkx, numpy, pint, pydantic.main, rich.console, rich.table, ruamel.yaml, typer"
)
CHECK = [sys.executable, "-m", "pierreview", "check", "idot-example-1"]
run = partial(subprocess.run, check=True, stdout=subprocess.DEVNULL)

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        with_report = [*CHECK, "-o", f"{folder}/report.html"]
        jobs = (partial(run, command) for command in ([sys.executable, "-c", LIBRARIES], CHECK, with_report))
        imports, check, html = medians(*jobs, rounds=9)
        report(
            "cold check of two codes, over the imports",
            check / imports,
            at_most=2,
            note=f"{check:.2f} s against {imports:.2f} s",
        )
        print(f"       with the HTML report: {html / imports:.2f} ({html:.2f} s)")
        report("peak memory with the HTML report, MB", peak_megabytes(with_report), at_most=200)
