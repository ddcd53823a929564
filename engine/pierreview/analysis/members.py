"""Stiffness of members, and comparisons between neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_DEPTH, _WEIGHTS = (_POINTS + 1) / 2, _WEIGHTS / 2  # from the top, over the height


def tapered_inertia(
    base_width: float, top_width: float, thickness: float, in_plane: bool, fixed: bool, rigid_share: float
) -> float:
    """The inertia of the prismatic member that sways as far as one whose width varies linearly, by virtual work.

    The force acts at the member's top. A free top carries a rigid extension of `rigid_share` times its height.
    """
    width = top_width + (base_width - top_width) * _DEPTH
    inertia = thickness * width**3 / 12 if in_plane else width * thickness**3 / 12
    zeroth, first, second = (float(_WEIGHTS @ (_DEPTH**power / inertia)) for power in range(3))
    if fixed:
        return 1 / (12 * (second - first**2 / zeroth))
    return (1 / 3 + rigid_share / 2) / (second + rigid_share * first)


def adjacent_ratio(values: Sequence[float | None]) -> float:
    """The largest ratio between two neighbours among the values that are present; 1 where there is no pair."""
    present = [value for value in values if value]
    return max((max(pair) / min(pair) for pair in pairwise(present)), default=1.0)


@dataclass(frozen=True)
class Neighbours:
    """The spans on either side of each support; zero past the bridge's ends."""

    before: list[float]
    after: list[float]
    end_spans: list[float]  # of those two, the length that belongs to the bridge's first and last span

    def __str__(self) -> str:
        return f"{len(self.before) - 1} span(s) between {len(self.before)} supports"


def neighbours(spans: Sequence[float]) -> Neighbours:
    """Which spans meet at each support."""
    ends = [span if index in (0, len(spans) - 1) else 0.0 for index, span in enumerate(spans)]
    return Neighbours([0.0, *spans], [*spans, 0.0], [a + b for a, b in pairwise([0.0, *ends, 0.0])])
