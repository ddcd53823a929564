"""Natural modes of a frame with lumped masses, and their combination."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from pierreview.analysis.frame import GROUND, Array, Frame, Indices
from pierreview.core.errors import AnalysisError

MAX_FREEDOMS = 20_000
_DENSE_FREEDOMS = 300  # past these sizes sparse factors, and then Lanczos iteration, are quicker
_DENSE_MASSES = 600
_SINGULAR = 1e-13
_MECHANISM = "the model is a mechanism: some part can move with nothing to resist it"


@dataclass(frozen=True)
class Eigensolution:
    """Mass-normalised modes, the longest period first. Directions are global X and Y."""

    periods: Array
    shapes: Array  # freedoms by modes; row 0 is the ground
    participation: Array  # modes by direction
    mass_ratios: Array


def _solver(size: int, rows: Indices, columns: Indices, values: Array) -> Callable[[Array], Array]:
    """A function that solves K u = f. K is scaled to a unit diagonal, so that a small pivot means a mechanism."""
    free = (rows != GROUND) & (columns != GROUND)
    rows, columns, values = rows[free] - 1, columns[free] - 1, values[free]
    diagonal = np.bincount(rows[rows == columns], values[rows == columns], size)
    if not (diagonal > 0).all():
        raise AnalysisError(_MECHANISM)
    scale = (diagonal**-0.5)[:, None]
    values = values * scale[rows, 0] * scale[columns, 0]
    solve: Callable[[Array], Any]
    try:
        if size <= _DENSE_FREEDOMS:
            dense = np.bincount(rows * size + columns, values, size * size).reshape(size, size)
            pivots, solve = np.diag(np.linalg.cholesky(dense)) ** 2, lambda loads: np.linalg.solve(dense, loads)
        else:
            from scipy.sparse import csc_array
            from scipy.sparse.linalg import splu

            matrix = csc_array((values, (rows, columns)), shape=(size, size))
            matrix.eliminate_zeros()
            factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
            pivots, solve = factors.U.diagonal(), factors.solve
    except (RuntimeError, np.linalg.LinAlgError):
        raise AnalysisError(_MECHANISM) from None
    if not pivots.min() > _SINGULAR:
        raise AnalysisError(_MECHANISM)
    return lambda loads: scale * solve(scale * loads)


def _largest(flexibility: Callable[[Array], Array], size: int, count: int) -> tuple[Array, Array]:
    """At least `count` of the largest eigenvalues of the mass-scaled flexibility, with their vectors."""
    from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

    operator = LinearOperator((size, size), matvec=lambda x: flexibility(x.reshape(-1, 1)), dtype=float)
    try:
        values, vectors = eigsh(operator, count, v0=np.random.default_rng(0).standard_normal(size), tol=1e-10)
    except ArpackError:
        raise AnalysisError("the search for modes does not converge") from None
    return values, vectors


def natural_modes(frame: Frame, freedoms: Indices, stiffness: Array, least: int, mass_target: float) -> Eigensolution:
    """At least `least` modes, and as many more as bring each horizontal direction to `mass_target` of its mass.

    Rotations have no mass, so the problem is posed on the masses' translations alone, in flexibility form.
    """
    size = frame.size - 1
    if size > MAX_FREEDOMS:
        raise AnalysisError(f"the model has more than {MAX_FREEDOMS:,} freedoms, which is the limit")
    springs = np.array(frame.springs).reshape(-1, 3)
    solve = _solver(
        size,
        np.concatenate([np.repeat(freedoms, 12), springs[:, 0].astype(np.intp)]),
        np.concatenate([np.tile(freedoms, 12).ravel(), springs[:, 1].astype(np.intp)]),
        np.concatenate([stiffness.ravel(), springs[:, 2]]),
    )
    at, maps, masses = frame.mass_points()
    weighted = (np.sqrt(masses)[:, :, None] * maps * (at != GROUND)[:, None, :]).reshape(-1, 6)
    moving = np.flatnonzero(weighted.any(axis=1))
    places = (np.maximum(at[moving // 3] - 1, 0).ravel(), np.repeat(np.arange(len(moving)), 6))
    spread: Any  # from scaled forces at the masses to loads on the freedoms
    if size <= _DENSE_FREEDOMS:
        spread = np.bincount(places[0] * len(moving) + places[1], weighted[moving].ravel(), size * len(moving)).reshape(
            size, -1
        )
    else:
        from scipy.sparse import csr_array

        spread = csr_array((weighted[moving].ravel(), places), shape=(size, len(moving)))
    ground_motion = np.sqrt(masses.ravel()[moving])[:, None] * (moving[:, None] % 3 == [0, 1])
    gather, asked = spread.T, least + 8
    while True:
        whole = len(moving) <= max(_DENSE_MASSES, 3 * asked)
        if whole:
            influence = solve(spread if size <= _DENSE_FREEDOMS else spread.toarray())
            values, vectors = np.linalg.eigh(gather @ influence)
        else:
            values, vectors = _largest(lambda x: gather @ solve(spread @ x), len(moving), asked)
        order = np.flatnonzero(values > _SINGULAR * values.max())[::-1]
        values, vectors = values[order], vectors[:, order]
        participation = vectors.T @ ground_motion
        ratios = participation**2 / (ground_motion**2).sum(axis=0)
        count = max(least, 1 + int((ratios.cumsum(axis=0).min(axis=1) < mass_target).sum()))
        count = int((values >= values[min(count, len(values)) - 1] * (1 - 1e-6)).sum())  # equal periods stay together
        if whole or count < len(values):
            break
        asked *= 2
    shapes = np.zeros((frame.size, count))
    shapes[1:] = (influence @ vectors[:, :count] if whole else solve(spread @ vectors[:, :count])) / values[:count]
    return Eigensolution(2 * np.pi * np.sqrt(values[:count]), shapes, participation[:count], ratios[:count])


def correlation(periods: Array, damping: float) -> Array:
    """Der Kiureghian's coefficients for the complete quadratic combination, with equal damping in all modes."""
    r = periods[:, None] / periods
    return 8 * damping**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2)
