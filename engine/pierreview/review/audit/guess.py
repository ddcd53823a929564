"""Likely causes: single slips that reproduce a designer's number."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from pierreview.review.audit.slips import KINDS, Slip, slips
from pierreview.review.audit.submitted import Submitted
from pierreview.review.browse import bundled_layers
from pierreview.review.codes import load_ruleset
from pierreview.review.factbase import fact_base
from pierreview.review.result import CodeResult
from pierreview.rules.facts import Facts
from pierreview.rules.trace import Step, Tracer

CLOSE = 0.004  # a guess must come this near, or within the printed precision
_LOOSE = 0.01  # or this near, if it explains nineteen twentieths of the error
_MOST_STEPS = 10  # of those behind the value that were not submitted
_MOST_GUESSES = 2


@dataclass(frozen=True)
class Guess:
    """A slip in the fact `name` of `element`, which may lie before the submitted one."""

    kind: str
    text: str
    element: str
    name: str
    value: Any


def guesses(item: Submitted, world: Facts, result: CodeResult) -> list[Guess]:
    """The likeliest slips. In `world` the designer's earlier values are given, and the item itself is not."""
    step = Tracer().step(world.element(item.element), item.entry.name)

    error = abs(item.value / step.value - 1) if isinstance(step.value, float) and step.value else 0.0

    def reproduces(slip: Slip) -> bool:
        return slip.value != step.value and item.matches(slip.value, max(CLOSE, min(error / 20, _LOOSE)))

    found = [_guess(slip, step, "") for slip in slips(step) if reproduces(slip)]
    found = found or list(islice(earlier_slips(item, world), _MOST_GUESSES))
    if not found and step.rule and step.rule.basis != "mechanics":
        found = [_guess(slip, step, "") for slip in _other_codes(step, result) if reproduces(slip)]
    found.sort(
        key=lambda guess: (guess.name == step.name and not item.matches(guess.value, CLOSE), KINDS.index(guess.kind))
    )
    return list({guess.text: guess for guess in found}.values())[:_MOST_GUESSES]


def _guess(slip: Slip, step: Step, lead: str) -> Guess:
    return Guess(slip.kind, f"{lead}{slip.words}", step.facts.id, step.name, slip.value)


def earlier_slips(item: Submitted, world: Facts) -> Iterator[Guess]:
    """Slips in the unsubmitted steps before a value that explain it, the nearest step first."""
    target = Tracer().step(world.element(item.element), item.entry.name)
    queue = list(target.inputs) if isinstance(target.value, float) else []
    for step in islice(queue, _MOST_STEPS):  # it grows as it is read, nearest first
        if step.origin == "given":
            continue
        queue += [read for read in step.inputs if read not in queue]
        if not isinstance(step.value, float) or not step.value:
            continue

        def outcome(value: float, step: Step = step) -> Any:
            return world.fork({step.facts.id: {step.name: value}}).element(item.element).outcome(target.name)

        if (needed := _solved(outcome, step.value, target.value, item.value)) is None:
            continue
        near = (
            slip
            for slip in slips(step)
            if isinstance(slip.value, float) and abs(slip.value - needed) <= 0.05 * abs(needed)
        )
        yield from (_guess(slip, step, f"in {step.key}, ") for slip in near if item.matches(outcome(slip.value), CLOSE))


def _solved(function: Callable[[float], Any], start: float, at_start: float, wanted: float) -> float | None:
    """The argument, of the same sign as `start`, at which a function gives `wanted`: secants on its logarithm."""
    before, here = (0.0, at_start), 0.2
    for attempt in range(8):
        value = function(start * math.exp(here))
        if not isinstance(value, float) or value == before[1]:
            return None
        if not attempt and abs(value - at_start) < 0.005 * abs(at_start):
            return None  # it has so little say that any slip would seem to fit
        if abs(value - wanted) <= 1e-3 * abs(wanted):
            return start * math.exp(here)
        is_power = value * wanted > 0 and value * before[1] > 0
        share = (
            math.log(wanted / value) / math.log(value / before[1])
            if is_power
            else (wanted - value) / (value - before[1])
        )
        before, here = (here, value), max(-8.0, min(8.0, here + share * (here - before[0])))
    return None


def _other_codes(step: Step, result: CodeResult) -> Iterator[Slip]:
    """The same fact by each other bundled code, on this code's values of what both read."""
    for layer in bundled_layers():
        if layer.is_overlay or layer.name == result.code or step.name not in (other := load_ruleset(layer.name)).facts:
            continue
        given: dict[str, dict[str, Any]] = {}
        for read in step.inputs:
            if (
                isinstance(read.value, float)
                and read.name in other.facts
                and read.name not in other.downstream(step.name)
            ):
                given.setdefault(read.facts.id, {})[read.name] = read.value
        own = Tracer().step(fact_base(result.bridge, other, given).element(step.facts.id), step.name)
        if own.rule:
            yield Slip("code", f"the equation of {own.cite} is used", own.value)
