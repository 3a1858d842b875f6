"""Hands cut cells to openEMS as boxes of material, as few as will do.

Along each axis there is a voxel round each line and one in each cell's middle, since
openEMS samples materials a quarter of a cell from a line, and in the middle. A voxel
with one odd index is an edge, and one with two a face. Debian 12's openEMS cannot read
a file of voxels.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from cutcells import SHORTED, CutCells, Grid, Prism, nearest
from model import LIGHT_SPEED_MM_PER_S, Reals
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Span = tuple[slice, ...]
# Above those of the solids that they replace.
LEVEL, MATERIAL, METAL = 100, 101, 102
LANCZOS_STEPS = 40


def boxes(wanted: Flags, kinds: list[Reals]) -> Iterator[tuple[Span, list[float]]]:
    """Covers the wanted voxels with boxes, in which each kind has one value or NaN."""
    left = wanted.copy()
    stacked = np.stack(kinds, axis=-1)
    for start in np.argwhere(wanted).tolist():
        if not left[tuple(start)]:
            continue
        span = [slice(at, at + 1) for at in start]
        values = stacked[tuple(start)]
        for axis in (2, 1, 0):
            end = span[axis].stop
            while end < wanted.shape[axis]:
                beyond = (*span[:axis], slice(end, end + 1), *span[axis + 1 :])
                found = stacked[beyond].reshape(-1, len(kinds))
                joined = np.fmax(values, np.fmax.reduce(found))
                if (np.fmin(values, np.fmin.reduce(found)) < joined).any():
                    break
                end += 1
                if wanted[beyond].any():
                    span[axis], values = slice(start[axis], end), joined
                elif end - span[axis].stop > 3:
                    break
                elif not np.array_equal(values, joined, equal_nan=True):
                    break
        left[tuple(span)] = False
        yield tuple(span), np.nan_to_num(values, nan=1).tolist()


def longest_step_s(grid: Grid, values: Reals) -> float:
    """From the grid's highest resonance, by Lanczos's method, less a margin.

    openEMS's own estimate is ten times too short for cut cells.
    """
    sizes = np.ix_(
        *(np.insert(np.diff(a), range(len(a)), np.gradient(a)) for a in grid)
    )
    odd = np.ix_(*(np.arange(count) % 2 for count in values.shape))
    # An edge's length over its area is its 1/C. A face's area over its length is its L.
    ratio = math.prod(np.where(o, size, 1 / size) for o, size in zip(odd, sizes))
    edges = np.where(sum(odd) == 1, np.sqrt(ratio / values), 0).astype(np.float32)
    faces = np.where(sum(odd) == 2, 1 / (ratio * values), 0).astype(np.float32)

    def at(field: Any, *odd_axes: int) -> Any:
        return field[tuple(slice(n in odd_axes, None, 2) for n in range(3))]

    def curl_curl(field: Any) -> Any:
        volts, result = field * edges, np.zeros_like(field)
        for a, b in ((0, 1), (1, 2), (2, 0)):
            turn = np.diff(at(volts, b), axis=a) - np.diff(at(volts, a), axis=b)
            amps = turn * at(faces, a, b)
            at(result, b)[:] -= np.diff(amps, axis=a, prepend=0, append=0)
            at(result, a)[:] += np.diff(amps, axis=b, prepend=0, append=0)
        return result * edges

    field = np.random.default_rng(0).standard_normal(edges.shape, np.float32) * edges
    before, matrix = np.zeros_like(field), np.zeros((LANCZOS_STEPS + 1,) * 2)
    for n in range(LANCZOS_STEPS):
        matrix[n, n - 1] = norm = np.linalg.norm(field)
        field /= norm
        after = curl_curl(field) - norm * before
        matrix[n, n] = np.vdot(field, after)
        before, field = field, after - np.float32(matrix[n, n]) * field
    highest = np.linalg.eigvalsh(matrix[:-1, :-1])[-1]
    return 0.97 * 2 / (LIGHT_SPEED_MM_PER_S * math.sqrt(highest))


def draw(fdtd: Any, grid: Grid, prisms: list[Prism], corners: Reals) -> None:
    """Replaces all that lies between two corners, and two cells round, by prisms."""
    x, y, z = (
        lines[max(0, nearest(lines, low) - 2) : nearest(lines, high) + 3]
        for lines, low, high in zip(grid, *corners)
    )
    values = np.stack(list(CutCells((x, y, z), prisms).voxels()), axis=-1)
    fdtd.SetTimeStep(longest_step_s((x, y, z), values))
    structure = fdtd.GetCSX()
    shorted = values == SHORTED
    values = np.exp(np.log(values).round(3))
    odd = sum(np.ix_(*(np.arange(count) % 2 for count in values.shape)))
    edges = np.where((odd == 1) & ~shorted, values, np.nan)
    faces = np.where(odd == 2, values, np.nan)
    walls = [
        np.hstack([a[0], *(a[:-1, None] + np.outer(np.diff(a), [0.4, 0.6])), a[-1]])
        for a in (x, y, z)
    ]
    materials: dict[tuple[float, ...], Any] = {}

    def add(kind: Any, span: Span, priority: int) -> None:
        low = [wall[part.start] for wall, part in zip(walls, span)]
        high = [wall[part.stop] for wall, part in zip(walls, span)]
        kind.AddBox(low, high, priority=priority)

    def material(epsilon: float, mue: float) -> Any:
        if (epsilon, mue) not in materials:
            name = f"cut cell {len(materials)}"
            materials[epsilon, mue] = structure.AddMaterial(
                name, epsilon=epsilon, mue=mue
            )
        return materials[epsilon, mue]

    usual = np.nanmedian(edges, axis=(0, 1))
    plan = slice(0, values.shape[0]), slice(0, values.shape[1])
    for level, epsilon in enumerate(usual.tolist()):
        add(material(epsilon, 1), (*plan, slice(level, level + 1)), LEVEL)
    unusual = (np.abs(edges - usual) > 0) | (np.abs(faces - 1) > 0)
    for span, (epsilon, mue) in boxes(unusual, [edges, faces]):
        add(material(epsilon, mue), span, MATERIAL)
    metal = structure.AddMetal("shorted edges")
    for span, _ in boxes(shorted, [np.where(odd == 1, shorted, np.nan)]):
        add(metal, span, METAL)
