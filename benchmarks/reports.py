"""A PDF, and an edit on the page, against a cold check."""

import itertools
import re
import subprocess
import sys
import tempfile
from functools import partial

import httpx

from cold_start import CHECK, run
from timing import medians, report

if __name__ == "__main__":
    command = [sys.executable, "-m", "pierreview", "serve", "--port", "0"]
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
    ):
        client = httpx.Client(base_url=re.search(r"http\S+", server.stdout.readline())[0], timeout=60, trust_env=False)
        data, heights = client.get("api/cases/idot-example-1").json()["data"], itertools.count(150)

        def edit() -> None:
            data["supports"][1]["columns"]["clear_height"] = f"{next(heights)} in"
            client.post("api/results", json={"data": data}).raise_for_status()

        check, pdf, answer = medians(
            partial(run, CHECK), partial(run, [*CHECK, "-o", f"{folder}/report.pdf"]), edit, rounds=5
        )
        server.terminate()
    report("Example 1's PDF, over a cold check", pdf / check, at_most=3, note=f"{pdf:.2f} s against {check:.2f} s")
    report("an edit on the page, over a cold check", answer / check, at_most=0.1, note=f"{1000 * answer:.0f} ms")
