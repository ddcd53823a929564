"""Averages and thicknesses over a boring log."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from pierreview.core.units import NOISE


class SoilLayer(Protocol):
    """A layer; what was not measured is None."""

    @property
    def thickness(self) -> float: ...
    @property
    def soil(self) -> str: ...
    @property
    def vs(self) -> float | None: ...
    @property
    def N(self) -> float | None: ...
    @property
    def su(self) -> float | None: ...
    @property
    def PI(self) -> float | None: ...
    @property
    def moisture(self) -> float | None: ...


@dataclass(frozen=True)
class Profile:
    """Harmonic means over the top of a boring, and the thickness of its poor soils."""

    method: str  # vs, N, su, or none where the log is too short or no measure covers every layer
    velocity: float | None
    blows: float | None
    granular_blows: float | None
    strength: float | None
    peat: float
    soft_clay: float
    plastic_clay: float
    weak_clay: float

    def __str__(self) -> str:
        return f"a boring log, classed by {self.method}"


def _harmonic(parts: list[tuple[float, float | None]], cap: float = math.inf) -> float | None:
    values = [(thickness, min(value, cap)) for thickness, value in parts if value is not None]
    if not values or len(values) < len(parts):
        return None
    if any(value == 0 for _, value in values):
        return 0.0
    return sum(thickness for thickness, _ in values) / sum(thickness / value for thickness, value in values)


def profile(
    layers: Sequence[SoilLayer],
    depth: float,
    blow_cap: float,
    strength_cap: float,
    soft_index: float,
    soft_moisture: float,
    soft_strength: float,
    plastic_index: float,
    weak_strength: float,
) -> Profile:
    """Summarise a log. A soft clay whose index or moisture was not measured is taken to be on the poor side."""
    top, reached = [], 0.0
    for layer in layers:
        if reached < depth * (1 - NOISE):
            top.append((min(layer.thickness, depth - reached), layer))
        reached += layer.thickness

    def blows(layer: SoilLayer) -> float | None:
        return blow_cap if layer.N is None and layer.soil == "rock" else layer.N

    def clay(test: Callable[[SoilLayer], bool]) -> float:
        return math.fsum(layer.thickness for layer in layers if layer.soil == "cohesive" and test(layer))

    def weaker_than(limit: float, layer: SoilLayer) -> bool:
        return layer.su is not None and layer.su < limit * (1 - NOISE)

    def soft(layer: SoilLayer) -> bool:
        wet = layer.moisture is None or layer.moisture >= soft_moisture * (1 - NOISE)
        return weaker_than(soft_strength, layer) and wet and (layer.PI is None or soft_index < layer.PI)

    fine = [(thickness, layer.su) for thickness, layer in top if layer.soil in ("cohesive", "peat")]
    coarse = [(thickness, blows(layer)) for thickness, layer in top if layer.soil not in ("cohesive", "peat")]
    velocity = _harmonic([(thickness, layer.vs) for thickness, layer in top])
    mean_blows = _harmonic([(thickness, blows(layer)) for thickness, layer in top], blow_cap)
    granular, strength = _harmonic(coarse, blow_cap), _harmonic(fine, strength_cap)
    by_strength = strength if granular is not None or not coarse else None
    measures = {"vs": velocity, "N": mean_blows, "su": by_strength} if reached >= depth * (1 - NOISE) else {}
    return Profile(
        next((name for name, value in measures.items() if value is not None), "none"),
        velocity,
        mean_blows,
        granular if coarse else blow_cap,
        strength,
        peat=math.fsum(layer.thickness for layer in layers if layer.soil == "peat"),
        soft_clay=clay(soft),
        plastic_clay=clay(lambda layer: layer.PI is not None and plastic_index < layer.PI),
        weak_clay=clay(lambda layer: weaker_than(weak_strength, layer)),
    )
