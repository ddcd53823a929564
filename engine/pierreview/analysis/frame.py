"""A linear 3D frame with rigid offsets, springs and lumped masses.

Z is up. A node's rotations are about the skewed axes (across the supports, along them, vertical), and so are its
translations where it is `turned`. Nodes are tied by sharing a freedom's number; number 0 is the ground.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Vector = tuple[float, float, float]

GROUND = 0
ORIGIN: Vector = (0.0, 0.0, 0.0)
ALONG_X, UPRIGHT = 0, 1  # an element runs along the bridge, or up with its y axis across its support


@dataclass(frozen=True, slots=True)
class Rigidity:
    """An element's section. `about_z` resists deflection along its y axis, and `about_y` that along its z axis."""

    axial: float
    torsion: float
    about_y: float
    about_z: float
    shear_z: float = math.inf


def _patterns() -> Array:
    """The 12 x 12 patterns that an element's ten stiffness terms multiply."""
    patterns = np.zeros((10, 12, 12))
    for term, freedom in enumerate((0, 3)):
        patterns[term][np.ix_([freedom, freedom + 6], [freedom, freedom + 6])] = [[1, -1], [-1, 1]]
    for first, (sway, turn, s) in ((2, (1, 5, 1)), (6, (2, 4, -1))):
        block = np.ix_(*[[sway, turn, sway + 6, turn + 6]] * 2)
        patterns[first][block] = [[1, 0, -1, 0], [0, 0, 0, 0], [-1, 0, 1, 0], [0, 0, 0, 0]]
        patterns[first + 1][block] = [[0, s, 0, s], [s, 0, -s, 0], [0, -s, 0, -s], [s, 0, -s, 0]]
        patterns[first + 2][block] = np.diag([0, 1, 0, 1])
        patterns[first + 3][block] = [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 0, 0], [0, 1, 0, 0]]
    return patterns.reshape(10, 144)


_PATTERNS = _patterns()
_LEVER = np.zeros((3, 3, 3))  # offset @ _LEVER turns a rotation into the offset point's translation
for _i, _j, _k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
    _LEVER[_k, _i, _j], _LEVER[_j, _i, _k] = 1, -1


class Frame:
    """Collects nodes, elements, springs and masses, and gives their matrices."""

    def __init__(self, skew: float) -> None:
        cos, sin = math.cos(math.radians(skew)), math.sin(math.radians(skew))
        self.axes = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])  # rows: across a support, along it, up
        self.size = 1
        self.freedoms: list[Sequence[int]] = []
        self.turned: list[bool] = []
        self.ends: list[tuple[int, int, int]] = []
        self.elements: list[tuple[float, ...]] = []
        self.springs: list[tuple[int, int, float]] = []
        self.mass_nodes: list[int] = []
        self.masses: list[tuple[float, ...]] = []

    def node(self, shared: Sequence[int | None] = (None,) * 6, turned: bool = False) -> int:
        """A node. Each freedom is a number that it shares, or None for a new one."""
        own = []
        for number in shared:
            own.append(self.size if number is None else number)
            self.size += number is None
        self.freedoms.append(own)
        self.turned.append(turned)
        return len(self.turned) - 1

    def element(
        self, kind: int, start: int, start_offset: Vector, end: int, end_offset: Vector, length: float, of: Rigidity
    ) -> int:
        """A prismatic element between two points, each rigidly tied to a node."""
        self.ends.append((start, end, kind))
        self.elements.append(
            (*start_offset, *end_offset, length, of.axial, of.torsion, of.about_y, of.about_z, of.shear_z)
        )
        return len(self.ends) - 1

    def mass(self, node: int, offset: Vector, along: Vector) -> int:
        """A point mass, with its value along each global axis."""
        self.mass_nodes.append(node)
        self.masses.append((*offset, *along))
        return len(self.masses) - 1

    def links(self, nodes: Indices, offsets: Array) -> Array:
        """For each point, the 6 x 6 map from its node's freedoms to its own global displacements and rotations."""
        links = np.zeros((len(nodes), 6, 6))
        links[:, :3, :3] = np.where(np.array(self.turned)[nodes, None, None], self.axes.T, np.eye(3))
        links[:, :3, 3:] = (offsets @ _LEVER.reshape(3, 9)).reshape(-1, 3, 3) @ self.axes.T
        links[:, 3:, 3:] = self.axes.T
        return links

    def element_matrices(self) -> tuple[Indices, Array, Array]:
        """Each element's freedoms, its stiffness on them, and the map from them to its end forces in its own axes."""
        ends, data = np.array(self.ends), np.array(self.elements)
        length, axial, torsion, about_y, about_z, shear_z = data[:, 6:].T
        terms = [axial / length, torsion / length]
        for bending, phi in ((about_z, 0.0), (about_y, 12 * about_y / (shear_z * length**2))):
            unit = bending / (length * (1 + phi))
            terms += [12 * unit / length**2, 6 * unit / length, (4 + phi) * unit, (2 - phi) * unit]
        local = (np.array(terms).T @ _PATTERNS).reshape(-1, 12, 12)
        own_axes = np.array([np.eye(3), self.axes[[2, 0, 1]]])[ends[:, 2]]
        links = self.links(ends[:, :2].ravel(), data[:, :6].reshape(-1, 3)).reshape(-1, 4, 3, 6)
        links = (own_axes[:, None] @ links).reshape(-1, 2, 6, 6)
        transform = np.zeros_like(local)
        transform[:, :6, :6], transform[:, 6:, 6:] = links[:, 0], links[:, 1]
        forces = local @ transform
        return np.array(self.freedoms)[ends[:, :2]].reshape(-1, 12), transform.transpose(0, 2, 1) @ forces, forces

    def mass_points(self) -> tuple[Indices, Array, Array]:
        """Each mass point's freedoms, the 3 x 6 map from them to its translations, and its three masses."""
        nodes, data = np.array(self.mass_nodes), np.array(self.masses)
        return np.array(self.freedoms)[nodes], self.links(nodes, data[:, :3])[:, :3], data[:, 3:]
