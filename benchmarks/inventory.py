"""`batch` on one worker and two, and on 2,000 and 20,000 varied bridges; and `screen`, given an inventory's file."""

import sys
import tempfile
import time
from pathlib import Path

from bridges import random_bridge
from pierreview.core.yaml_writer import yaml_text
from timing import peak_megabytes, report

NATIONAL = 620_000


def measured(*arguments: object) -> tuple[float, float]:
    """A command's seconds from start to end, and the peak memory of its largest process."""
    start = time.perf_counter()
    memory = peak_megabytes([sys.executable, "-m", "pierreview", *map(str, arguments)])
    return time.perf_counter() - start, memory


def batch(source: Path, folder: Path, workers: int, count: int) -> tuple[float, float]:
    figures = measured("batch", source, "-o", folder / "rows.csv", "--fresh", "--workers", workers)
    assert len((folder / "rows.csv").read_text().splitlines()) == count + 1
    return figures


def screen(source: Path, folder: Path) -> None:
    header, *lines = source.read_bytes().splitlines(keepends=True)
    (folder / "many.txt").write_bytes(header + b"".join(lines) * 20)
    grid = (f"{y / 4},{x / 4},0.3,0.7,0.25,0.2\n" for y in range(70, 290) for x in range(-720, -500))
    (folder / "grid.csv").write_text("latitude,longitude,PGA,Ss,S1,A\n" + "".join(grid))
    (once, _), (many, memory) = (
        measured("screen", own, "--hazard", folder / "grid.csv", "-o", folder / "s.csv")
        for own in (source, folder / "many.txt")
    )
    each = (many - once) / (19 * len(lines))
    print(f"       screen: {len(lines):,} records in {once:.1f} s, then {each * 1e3:.2f} ms each, in {memory:.0f} MB")
    print(f"       so {NATIONAL:,} records would take {NATIONAL * each / 60:.0f} min")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for seed in range(20_000):
            (path := folder / "all" / str(seed // 2000) / f"{seed}.yaml").parent.mkdir(parents=True, exist_ok=True)
            path.write_text(yaml_text(random_bridge(seed)))
        one, two = (batch(folder / "all" / "0", folder, workers, 2000) for workers in (1, 2))
        report(
            "two workers' throughput over one's, with start-up",
            one[0] / two[0],
            at_least=1.7,
            note=f"2,000 bridges in {two[0]:.1f} s against {one[0]:.1f} s",
        )
        large = batch(folder / "all", folder, 2, 20_000)
        note = f"{large[0]:.0f} s; {NATIONAL:,} would take {large[0] * NATIONAL / 20_000 / 60:.0f} min"
        report("time for 20,000 bridges over 2,000", large[0] / two[0], at_most=11, note=note)
        report(
            "peak memory for 20,000 over 2,000",
            large[1] / two[1],
            at_most=1.2,
            note=f"{large[1]:.0f} MB against {two[1]:.0f} MB",
        )
        for source in sys.argv[1:]:
            screen(Path(source), folder)
