"""A spine model's response to a spectrum."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate

import numpy as np

from pierreview.analysis import modal
from pierreview.analysis.frame import Array
from pierreview.analysis.spine import Spine
from pierreview.core.units import GRAVITY

# x and y are the bridge's axes; longitudinal and transverse are the support's own.
SUPPORT_RESULTS = (
    "shear_x", "shear_y", "shear_longitudinal", "shear_transverse", "moment_longitudinal", "moment_transverse",
    "top_x", "top_y", "top_longitudinal", "top_transverse", "deck_x", "deck_y", "uplift",
)  # fmt: skip
# An upright element's end forces at its foot; those at its head are six places on.
MEMBER_RESULTS = {
    "member_axial": 0,
    "member_shear_longitudinal": 1,
    "member_shear_transverse": 2,
    "member_moment_transverse": 4,
    "member_moment_longitudinal": 5,
}


@lru_cache(maxsize=1)
def _modal_results(model: Spine) -> tuple[Array, list[int]]:
    """Each support's SUPPORT_RESULTS and then each column's end forces, in every mode; and where each pier's columns start."""
    frame, shapes, stations = model.frame, model.solution.shapes, model.stations
    to_own, freedoms = frame.axes[:2, :2], np.array(frame.freedoms)
    forces = model.end_forces @ shapes[model.freedoms]
    deck = shapes[freedoms[[(s.before, s.after) for s in stations]]].mean(axis=1)
    top = shapes[freedoms[[s.before if s.cap is None else s.cap for s in stations]]]
    heights = np.array([(s.offset[2], s.offset[2] * (len(s.columns) == 1)) for s in stations])
    results = np.zeros((len(stations), len(SUPPORT_RESULTS), len(model.periods)))
    results[:, 2:4] = to_own @ np.array([s.spring for s in stations]) @ top[:, :2]
    piers = [index for index, station in enumerate(stations) if station.columns]
    starts = [0, *accumulate(len(stations[index].columns) for index in piers)][:-1]
    places, lowest, highest = np.array([column for s in stations for column in s.columns]).reshape(-1, 3).T
    feet, heads = forces[lowest.astype(int), :6], forces[highest.astype(int), 6:]
    if piers:
        about_centre = feet[:, [1, 2, 5, 4]]
        about_centre[:, 3] += places[:, None] * feet[:, 0]
        results[piers, 2:6] = np.add.reduceat(about_centre, starts)
    results[:, 0:2] = to_own.T @ results[:, 2:4]
    results[:, 6:8], results[:, 8:10] = top[:, :2], to_own @ top[:, :2]
    results[:, 9] -= heights[:, 1:] * top[:, 3]  # a single column's transverse force acts at the deck's centroid
    results[:, 10:12] = deck[:, :2] + heights[:, :1, None] * (to_own.T @ [[0, 1], [-1, 0]] @ deck[:, 3:5])
    first, last = np.array(model.span_elements).T
    results[:-1, 12] += forces[first, 2]
    results[1:, 12] += forces[last, 8]
    return np.concatenate([part.reshape(-1, len(model.periods)) for part in (results, feet, heads)]), starts


class Response:
    """Peak responses to a spectrum along one of the bridge's axes, by CQC, with a value for each support.

    A member's force is the largest at either end of any column; a spring has none. `shear`, `displacement` and
    `deck_displacement` are along the earthquake, and `cross_shear` across it.
    """

    def __init__(self, model: Spine, transverse: bool, spectrum: Callable[[float], float], damping: float) -> None:
        solution, axis = model.solution, int(transverse)
        accelerations = GRAVITY * np.array([spectrum(period) for period in model.periods])
        amplitudes = solution.participation[:, axis] * accelerations * (solution.periods / (2 * math.pi)) ** 2
        rows, starts = _modal_results(model)
        modal_values = np.vstack([rows * amplitudes, solution.participation[:, axis] ** 2 * accelerations])
        peaks = np.sqrt(
            np.maximum((modal_values @ modal.correlation(solution.periods, damping) * modal_values).sum(axis=1), 0)
        )
        self.base_shear, end = float(peaks[-1]), len(model.stations) * len(SUPPORT_RESULTS)
        by_name = dict(zip(SUPPORT_RESULTS, peaks[:end].reshape(-1, len(SUPPORT_RESULTS)).T.tolist(), strict=True))
        along, across = ("y", "x") if transverse else ("x", "y")
        self.values: dict[str, list[float | None]] = by_name | {
            "shear": by_name[f"shear_{along}"],
            "cross_shear": by_name[f"shear_{across}"],
            "displacement": by_name[f"top_{along}"],
            "deck_displacement": by_name[f"deck_{along}"],
        }
        piers = iter(
            np.maximum.reduceat(peaks[end:-1].reshape(2, -1, 6).max(axis=0), starts).tolist() if starts else ()
        )
        worst = [next(piers) if station.columns else None for station in model.stations]
        self.values |= {name: [own[place] if own else None for own in worst] for name, place in MEMBER_RESULTS.items()}
        self._modes = len(model.periods)

    def __getattr__(self, name: str) -> list[float | None]:
        try:
            return self.values[name]
        except KeyError:
            raise AttributeError(name) from None

    def __str__(self) -> str:
        return f"the complete quadratic combination of {self._modes} modes"
