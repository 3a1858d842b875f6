"""Solves the static field of lines on cut cells, and prints their impedances."""

import json
import sys

import numpy as np

sys.path.insert(0, sys.argv[1])
import standoffs  # noqa: E402
import voxels  # noqa: E402
from cutcells import CutCells, Prism  # noqa: E402
from model import Reals  # noqa: E402

LINES = np.linspace(-6, 6, 25)


def impedance(plane: Reals) -> float:
    """Of the metal in the middle, against the walls and all that touches them."""
    count = len(LINES)
    nodes = np.arange(count**2).reshape(count, count)
    matrix = np.zeros((count**2, count**2))
    for a, b, links in (
        (nodes[:-1], nodes[1:], plane[1::2, ::2]),
        (nodes[:, :-1], nodes[:, 1:], plane[::2, 1::2]),
    ):
        for row, column, sign in ((a, a, 1), (b, b, 1), (a, b, -1), (b, a, -1)):
            matrix[row, column] += sign * links
    free = nodes[1:-1, 1:-1].ravel()
    volts = np.linalg.solve(matrix[np.ix_(free, free)], free == count**2 // 2)
    return 376.730313 * float(volts.max())


def stripline(width: float) -> float:
    """A sheet midway between planes 4 mm apart."""
    strip = standoffs.track(np.array([0.13, -9]), np.array([0.13, 9]), width)
    square = standoffs.outline(np.zeros(2), 40, 4)
    planes = [Prism(square, -6, -2, 0), Prism(square, 2, 6, 0)]
    grid = LINES, LINES[10:15], LINES
    values = CutCells(grid, [*planes, Prism(strip, 0, 0, 1)]).voxels()
    return impedance(np.stack(list(values), axis=-1)[:, 4])


def coaxial(diameter: float) -> float:
    """In a bore of 10.4 mm."""
    centre = np.array([0.11, -0.17])
    prisms = [
        Prism(standoffs.outline(centre, width), -9, 9, n, permittivity)
        for n, (width, permittivity) in enumerate(
            ((40, None), (10.4, 1.0), (diameter, None))
        )
    ]
    return impedance(list(CutCells((LINES, LINES, LINES[:5]), prisms).voxels())[4])


empty = np.ones([2 * len(LINES) - 1] * 3)
print(
    json.dumps(
        {
            "stripline": [stripline(width) for width in (2.1, 2.85, 3.3)],
            "coaxial": [coaxial(diameter) for diameter in (2.3, 4.1)],
            "step_s": voxels.longest_step_s((LINES, LINES, LINES), empty),
        }
    )
)
