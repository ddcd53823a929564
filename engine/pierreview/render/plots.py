"""The plots of one code's result."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from pierreview.core import units
from pierreview.render.chart import Chart, Figure, Point, Series
from pierreview.render.style import Style, unit_label
from pierreview.review.result import CodeResult
from pierreview.rules.holes import Blocked

DIRECTIONS = ("transverse", "longitudinal")
CASES = ("case1", "case2")


def shown(result: CodeResult, name: str) -> Any:
    """A fact's value if the report holds it, so that no plot shows what no check used."""
    return result.facts[name].value if name in result.facts else None


class Axis:
    """One unit of a plot, in the report's system."""

    def __init__(self, title: str, unit: str, style: Style) -> None:
        own = style.unit(units.unit(unit))
        assert own is not None
        self.factor, self.label = own.factor, f"{title}, {unit_label(own)}"


def scaled(points: list[Point], x: Axis, y: Axis) -> list[Point]:
    return [(a / x.factor, b / y.factor) for a, b in points]


def spectrum_points(result: CodeResult, longest: float) -> list[Point]:
    """The design spectrum, as far as the inputs define it."""
    if "Csm_transverse" not in result.ruleset.facts:
        return []
    curve, points = result.base.curve("Csm_transverse", "period_transverse"), []
    corners = [period for name in ("T0", "Ts") if (period := result.value(f"bridge.{name}"))]
    for period in sorted([*corners, *(longest * (step / 80) ** 1.5 + 1e-4 for step in range(81))]):
        with suppress(Blocked):
            points.append((period, curve(period)))
    return points


def longest_period(results: list[CodeResult]) -> float:
    """Where a spectrum's plot ends."""
    return max([1.96, *(1.3 * (shown(r, f"bridge.period_{d}") or 0) for r in results for d in DIRECTIONS)])


def _spectrum(result: CodeResult) -> Iterator[Figure]:
    if points := spectrum_points(result, longest_period([result])):
        chart = Chart("Design spectrum", "Period, s", "Acceleration, g", [Series("Spectrum", points)])
        for direction in DIRECTIONS:
            period, coefficient = (shown(result, f"bridge.{name}_{direction}") for name in ("period", "Csm"))
            if period and coefficient:
                chart.series.append(Series(f"{direction.capitalize()} period", [(period, coefficient)], marks=True))
        yield chart.figure()


def _interaction(result: CodeResult, element: str, style: Style) -> Iterator[Figure]:
    def fact(name: str) -> Any:
        return shown(result, f"{element}.{name}")

    if (surface := fact("interaction_surface")) is None:
        return
    x, y = Axis("Moment", "kip*ft", style), Axis("Axial force", "kip", style)
    curves, loads = list[Series](), list[Series]()
    for number, case in enumerate(CASES, 1):
        moments = [fact(f"design_moment_{direction}_{case}") for direction in DIRECTIONS]
        sides = [(fact(f"phi_{side}_{case}"), fact(f"axial_{side}_{case}")) for side in ("min", "max")]
        if None in (*moments, *sides[0], *sides[1]):
            continue
        size = (moments[0] ** 2 + moments[1] ** 2) ** 0.5
        loads.append(
            Series(f"Load case {number}, over φ", scaled([(size / phi, p / phi) for phi, p in sides], x, y), marks=True)
        )
        if not (surface.section.is_round and curves):
            label = "Nominal strength" if surface.section.is_round else f"Nominal strength, load case {number}"
            curves.append(Series(label, scaled([(m, p) for p, m in surface.diagram(*moments)], x, y)))
    if loads:
        yield Chart(f"Interaction diagram, {element}", x.label, y.label, curves + loads).figure()


def merged(figures: list[Figure]) -> list[Figure]:
    """Equal supports share one figure, captioned for them all."""
    alike: dict[str, list[Figure]] = {}
    for figure in figures:
        alike.setdefault(figure.svg.partition(">")[2], []).append(figure)
    return [
        Figure(", ".join([first.caption, *(f.caption.partition(", ")[2] for f in rest)]), first.svg, first.wide)
        for first, *rest in alike.values()
    ]


def figures(result: CodeResult, style: Style) -> list[Figure]:
    """Every plot that the result has the facts for."""
    supports = [support.id for support in result.bridge.supports]
    return merged([*_spectrum(result), *(f for element in supports for f in _interaction(result, element, style))])
