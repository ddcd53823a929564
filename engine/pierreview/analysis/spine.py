"""A bridge as a 3D spine model, and its modes.

The deck is a line of beams through its centroid, at Z = 0, with X along it. A pier is its columns under a rigid cap,
tied to the deck at the bearings; these let the deck turn about the line of the cap. Other supports are springs.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from pierreview.analysis import modal
from pierreview.analysis.frame import ALONG_X, GROUND, ORIGIN, UPRIGHT, Array, Frame, Rigidity, Vector
from pierreview.core.units import GRAVITY

SPAN_ELEMENTS = 4
COLUMN_ELEMENTS = 3
TAPERED_ELEMENTS = 6
SHEAR_MODULUS = 1 / 2.4  # over E, for a Poisson's ratio of 0.2


@dataclass(frozen=True)
class Deck:
    """The deck's section in its own concrete, and its weight per length."""

    modulus: float
    area: float
    lateral_inertia: float
    vertical_inertia: float
    torsion_constant: float
    weight: float
    centroid_height: float  # above the bearings
    continuous: bool

    def __str__(self) -> str:
        return "a line of beams through the deck's centroid"


@dataclass(frozen=True)
class SpringSupport:
    """Springs on the deck's centroid, in the bridge's axes or in the support's own. It is rigid vertically."""

    transverse: float
    longitudinal: float
    in_own_axes: bool
    turning: float  # about the vertical
    rocking: float  # about the support's line
    weight: float

    def __str__(self) -> str:
        return "springs on the deck"


@dataclass(frozen=True)
class Footing:
    """A rigid footing's springs in its pier's axes. Zero stands for a fixed freedom."""

    transverse: float
    longitudinal: float
    vertical: float
    rocking_transverse: float
    rocking_longitudinal: float
    turning: float

    def __str__(self) -> str:
        return "a footing on springs" if any(vars(self).values()) else "a fixed base"


@dataclass(frozen=True)
class FramedSupport:
    """A row of equal columns, or a wall, under a rigid cap."""

    count: float
    spacing: float
    length: float
    is_round: bool
    base_width: float
    top_width: float
    thickness: float
    modulus: float
    ratio_transverse: float  # effective over gross inertia
    ratio_longitudinal: float
    ratio_torsion: float
    is_wall: bool  # it deforms in shear along its width
    unit_weight: float
    rigid_length: float  # from the columns' tops to the bearings
    cap_weight: float
    holds_transverse: bool
    holds_longitudinal: bool
    footing: Footing

    def __str__(self) -> str:
        return f"{self.count:g} member(s) under a rigid cap"

    def section(self, height_share: float) -> tuple[float, Rigidity]:
        """The area and the rigidities at a share of the height."""
        width, thickness = self.base_width + (self.top_width - self.base_width) * height_share, self.thickness
        if self.is_round:
            area = math.pi * width**2 / 4
            transverse = longitudinal = area * width**2 / 16
            torsion = 2 * transverse
        else:
            area, short, long = width * thickness, min(width, thickness), max(width, thickness)
            transverse, longitudinal = area * width**2 / 12, area * thickness**2 / 12
            torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
        e, g = self.modulus, self.modulus * SHEAR_MODULUS
        shear = g * self.ratio_transverse * area / 1.2 if self.is_wall else math.inf
        bending = e * self.ratio_transverse * transverse, e * self.ratio_longitudinal * longitudinal
        return area, Rigidity(e * area, g * self.ratio_torsion * torsion, *bending, shear)


@dataclass
class Station:
    """Where one support is in the frame."""

    before: int  # the deck's node for the span on each side
    after: int
    offset: Vector = ORIGIN  # from those nodes to the deck's centroid
    cap: int | None = None
    spring: Array = field(default_factory=lambda: np.zeros((2, 2)))  # in the bridge's axes
    columns: list[tuple[float, int, int]] = field(default_factory=list)  # place on the cap, lowest and highest element


class Spine:
    """The model and its modes."""

    def __init__(
        self,
        spans: Sequence[float],
        deck: Deck,
        supports: Sequence[SpringSupport | FramedSupport],
        skew: float,
        least_modes: float,
        mass_target: float,
    ) -> None:
        self.spans, self.deck, self.supports = spans, deck, supports
        self.frame = frame = Frame(skew)
        self.stations = [
            self._station(support, not deck.continuous and 0 < i < len(spans)) for i, support in enumerate(supports)
        ]
        self.deck_points: list[tuple[float, int]] = []  # each one's distance along the bridge, and its mass point
        self.span_elements = [self._span(index, math.fsum(spans[:index])) for index in range(len(spans))]
        self.freedoms, stiffness, self.end_forces = frame.element_matrices()
        self.solution = solution = modal.natural_modes(frame, self.freedoms, stiffness, round(least_modes), mass_target)
        self.periods = tuple(solution.periods.tolist())
        self.mode_count = float(len(self.periods))
        self.ratios_longitudinal, self.ratios_transverse = (tuple(own) for own in solution.mass_ratios.T.tolist())
        self.period_longitudinal, self.period_transverse = (
            self.periods[mode] for mode in solution.mass_ratios.argmax(axis=0)
        )

    def __str__(self) -> str:
        return f"a spine model of {self.frame.size - 1} freedoms, with {len(self.periods)} modes"

    def _station(self, support: SpringSupport | FramedSupport, hinged: bool) -> Station:
        frame = self.frame
        if isinstance(support, SpringSupport):
            node = frame.node((None, None, GROUND, GROUND, None, None))
            x, y, _, _, rocking, turning = frame.freedoms[node]
            axes = frame.axes[:2, :2] if support.in_own_axes else np.eye(2)
            spring = axes.T @ np.diag([support.longitudinal, support.transverse]) @ axes
            frame.springs += [(a, b, spring[i, j]) for i, a in enumerate((x, y)) for j, b in enumerate((x, y))]
            frame.springs += [(rocking, rocking, support.rocking), (turning, turning, support.turning)]
            mass = support.weight / GRAVITY
            frame.mass(node, ORIGIN, (mass * bool(support.longitudinal), mass * bool(support.transverse), 0.0))
            station = Station(node, node, spring=spring)
        else:
            cap = frame.node()
            x, y, z, twist, _, turning = frame.freedoms[cap]
            ties = (
                x if support.holds_longitudinal else None,
                y if support.holds_transverse else None,
                z,
                twist,
                None,
                turning,
            )
            node = frame.node((*ties[:5], None) if hinged else ties)
            station = Station(node, node, (0.0, 0.0, self.deck.centroid_height), cap)
            self._columns(support, station, cap)
        if hinged:  # simple spans turn apart, in elevation and in plan, and are linked along the bridge
            station.after = frame.node((*frame.freedoms[node][:4], None, None))
        return station

    def _columns(self, pier: FramedSupport, station: Station, cap: int) -> None:
        frame, f, count = self.frame, pier.footing, round(pier.count)
        springs = (f.longitudinal, f.transverse, f.vertical, f.rocking_transverse, f.rocking_longitudinal, f.turning)
        footing = frame.node([None if spring else GROUND for spring in springs], turned=True)
        frame.springs += [
            (own, own, spring) for own, spring in zip(frame.freedoms[footing], springs, strict=True) if spring
        ]
        pieces = COLUMN_ELEMENTS if pier.top_width == pier.base_width else TAPERED_ELEMENTS
        sections, step = [pier.section((index + 0.5) / pieces) for index in range(pieces)], pier.length / pieces
        halves = [area * step * pier.unit_weight / GRAVITY / 2 for area, _ in sections] + [0.0]
        along_x, along_y, _ = frame.axes[1].tolist()
        for column in range(count):
            place = (column - (count - 1) / 2) * pier.spacing
            x, y = place * along_x, place * along_y
            points = [
                (footing, (x, y, 0.0)),
                *((frame.node(), ORIGIN) for _ in range(pieces - 1)),
                (cap, (x, y, -pier.rigid_length)),
            ]
            for index, (_, rigidity) in enumerate(sections):
                last = frame.element(UPRIGHT, *points[index], *points[index + 1], step, rigidity)
                frame.mass(*points[index + 1], _alike(halves[index] + halves[index + 1]))
            frame.mass(cap, (x, y, 0.0), _alike(pier.cap_weight / count / GRAVITY))  # at the bearings, with the deck
            station.columns.append((place, last - pieces + 1, last))

    def _span(self, index: int, start: float) -> tuple[int, int]:
        """Build a span; its first and last element."""
        frame, deck, step = self.frame, self.deck, self.spans[index] / SPAN_ELEMENTS
        e = deck.modulus
        rigidity = Rigidity(
            e * deck.area,
            e * SHEAR_MODULUS * deck.torsion_constant,
            e * deck.vertical_inertia,
            e * deck.lateral_inertia,
        )
        left, right = self.stations[index], self.stations[index + 1]
        points = [
            (left.after, left.offset),
            *((frame.node(), ORIGIN) for _ in range(SPAN_ELEMENTS - 1)),
            (right.before, right.offset),
        ]
        for number, point in enumerate(points):
            mass = deck.weight * step / GRAVITY / (2 if number in (0, SPAN_ELEMENTS) else 1)
            self.deck_points.append((start + number * step, frame.mass(*point, _alike(mass))))
        elements = [frame.element(ALONG_X, *points[i], *points[i + 1], step, rigidity) for i in range(SPAN_ELEMENTS)]
        return elements[0], elements[-1]

    def deck_shape(self, mode: int) -> tuple[list[float], Array]:
        """Distances along the deck, and its translations there in one mode."""
        at, maps, _ = self.frame.mass_points()
        points = [point for _, point in self.deck_points]
        return [x for x, _ in self.deck_points], (maps[points] @ self.solution.shapes[at[points], mode, None])[..., 0]


def _alike(mass: float) -> Vector:
    return mass, mass, mass
