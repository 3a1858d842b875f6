"""Puts upright prisms on the grid with no staircase, by Dey and Mittra's cut cells.

An edge of which a share s is outside metal takes 1/s times its permittivity, and such a
face s times its permeability. A sheet's rim, where the field is singular, is
corrected as well.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from model import Reals

Grid = tuple[Reals, Reals, Reals]
# Each side of a cell is sampled in this many steps.
STEPS = 4
# An edge that holds no voltage, and the open share below which one is taken to.
SHORTED, LEAST_SHARE = 1e9, 0.005
# Round a face with a smaller share the edges are slowed, to keep the time step. This
# is for the finest cells; larger ones need less.
SMALL_FACE = 0.3
FAR_MM = 1e3


@dataclass(frozen=True)
class Prism:
    """Metal if it has no permittivity, and a sheet if it has no height.

    `points` are the x and the y of its corners. The highest priority counts.
    """

    points: Reals
    low: float
    high: float
    priority: int
    permittivity: float | None = None


def nearest(lines: Reals, value: float) -> int:
    return int(np.abs(lines - value).argmin())


def depth(points: Reals, x: Reals, y: Reals) -> Reals:
    """How far each point of a lattice is inside a polygon; negative outside."""
    at = x[:, None] + 1j * y
    corners = points[0] + 1j * points[1]
    least, inside = np.full(at.shape, FAR_MM), np.zeros(at.shape, bool)
    for start, end in zip(corners, np.roll(corners, 1)):
        run = end - start
        share = np.clip(((at - start) * (1 / run)).real, 0, 1)
        least = np.minimum(least, np.abs(at - start - share * run))
        rows = (start.imag > y) != (end.imag > y)
        if rows.any():
            crossing = start.real + (y[rows] - start.imag) * run.real / run.imag
            inside[:, rows] ^= x[:, None] < crossing
    return np.where(inside, least, -least)


def open_lengths(depths: Reals, axis: int) -> Reals:
    """The share of each step along an axis on which the depth is negative."""
    ends = np.delete(depths, -1, axis), np.delete(depths, 0, axis)
    low, high = np.minimum(*ends), np.maximum(*ends)
    return np.array(np.clip(-low / (high - low + 1e-12), 0, 1))


def open_areas(depths: Reals) -> Reals:
    """Likewise of each square, as two triangles on which the depth is linear."""
    total = np.zeros(np.array(depths.shape) - 1)
    for third in (depths[1:, :-1], depths[:-1, 1:]):
        low, middle, high = np.sort([depths[:-1, :-1], depths[1:, 1:], third], axis=0)
        span = high - low + 1e-12
        tip = np.minimum(low, 0) ** 2 / (span * (middle - low + 1e-12))
        rest = 1 - np.maximum(high, 0) ** 2 / (span * (high - middle + 1e-12))
        total += np.where(middle > 0, tip, rest) / 2
    return total


def by_cell(values: Reals, axis: int) -> Reals:
    """The mean over each cell's steps along an axis."""
    starts = np.arange(0, values.shape[axis], STEPS)
    return np.array(np.add.reduceat(values, starts, axis) / STEPS)


def by_line(values: Reals, lines: Reals, axis: int) -> Reals:
    """The mean over the half cells to each side of each line."""
    steps = np.repeat(np.diff(lines), STEPS)
    starts = np.append(0, np.arange(STEPS // 2, len(steps), STEPS))
    sums = np.add.reduceat(values * np.expand_dims(steps, 1 - axis), starts, axis)
    return np.array(sums / np.expand_dims(np.add.reduceat(steps, starts), 1 - axis))


def on_lines(values: Reals, axis: int) -> Reals:
    return np.array(values.take(np.arange(0, values.shape[axis], STEPS), axis))


def shares(depths: Reals) -> list[Reals]:
    """The open share of the cells' edges along x and along y, and of their faces."""
    edges = [by_cell(on_lines(open_lengths(depths, n), 1 - n), n) for n in (0, 1)]
    return edges + [by_cell(by_cell(open_areas(depths), 0), 1)]


def least_beside(faces: Reals, axis: int) -> Reals:
    """For each line, the smaller share of the open faces to its two sides."""
    padding = [(1, 1) if n == axis else (0, 0) for n in range(faces.ndim)]
    padded = np.pad(faces, padding, constant_values=1)
    return np.array(np.minimum(np.delete(padded, -1, axis), np.delete(padded, 0, axis)))


def open_only(share: Reals) -> Reals:
    """A closed face holds no flux, whatever its permeability."""
    return np.where(share > 0, np.maximum(share, LEAST_SHARE), 1)


@dataclass(frozen=True)
class Layer:
    """Between two levels. `clear` is each square's open share."""

    depths: Reals
    shares: list[Reals]
    clear: Reals
    permittivity: Reals


class CutCells:
    """Prisms on the part of a grid that is given."""

    def __init__(self, grid: Grid, prisms: list[Prism]) -> None:
        self.grid = grid
        self.x, self.y = (
            np.interp(np.arange(STEPS * len(a) - STEPS + 1) / STEPS, range(len(a)), a)
            for a in grid[:2]
        )
        speeds = np.add.outer(*(np.gradient(a)[::2] ** -2 for a in (self.x, self.y)))
        self.small = SMALL_FACE * speeds / speeds.max()
        self.wires = [prism for prism in prisms if self.is_thin(prism)]
        self.prisms = sorted(
            (prism for prism in prisms if not self.is_thin(prism)),
            key=lambda prism: prism.priority,
        )
        self.found: dict[bytes, tuple[tuple[slice, slice], Reals]] = {}
        self.layers: dict[tuple[int, ...], Layer] = {}

    def levels(self, prism: Prism) -> tuple[int, int]:
        return nearest(self.grid[2], prism.low), nearest(self.grid[2], prism.high)

    def is_thin(self, prism: Prism) -> bool:
        """Whether it is a post narrower than a cell, or clear of the grid's lines."""
        if prism.permittivity is not None or prism.high == prism.low:
            return False
        width = np.ptp(prism.points, axis=1).max()
        axes = list(zip(self.grid, prism.points.mean(axis=1)))
        cell = min(np.gradient(lines)[nearest(lines, at)] for lines, at in axes)
        away = np.hypot(*(np.abs(lines - at).min() for lines, at in axes))
        return bool(width < max(0.9 * cell, 2.1 * away))

    def depths(self, prism: Prism) -> tuple[tuple[slice, slice], Reals]:
        """Within two cells of it."""
        key = prism.points.tobytes()
        if key not in self.found:
            across, along = (
                slice(
                    max(0, nearest(lines, at.min()) - 2 * STEPS),
                    nearest(lines, at.max()) + 2 * STEPS + 1,
                )
                for at, lines in zip(prism.points, (self.x, self.y))
            )
            inside = depth(prism.points, self.x[across], self.y[along])
            self.found[key] = (across, along), inside
        return self.found[key]

    def metal(self, prisms: list[Prism]) -> Reals:
        """The depth in it."""
        depths = np.full((len(self.x), len(self.y)), -FAR_MM)
        for prism in prisms:
            near, inside = self.depths(prism)
            if prism.permittivity is None:
                depths[near] = np.maximum(depths[near], inside)
            else:
                depths[near] = np.minimum(depths[near], -inside)
        return depths

    def layer(self, level: int) -> Layer:
        """The one above a level."""
        spans = [range(*self.levels(prism)) for prism in self.prisms]
        key = tuple(n for n, span in enumerate(spans) if level in span)
        if key not in self.layers:
            prisms = [self.prisms[n] for n in key]
            depths = self.metal(prisms)
            permittivity = np.ones(np.array(depths.shape) - 1)
            for prism in prisms:
                if prism.permittivity is not None:
                    near, inside = self.depths(prism)
                    part = permittivity[tuple(slice(s.start, s.stop - 1) for s in near)]
                    part += (prism.permittivity - part) * open_areas(-inside)
            clear = open_areas(depths) + 1e-9
            self.layers[key] = Layer(depths, shares(depths), clear, permittivity)
        return self.layers[key]

    def sheets(self, level: int) -> tuple[Reals, list[Reals]]:
        """The depth in a level's sheets, and their shares, corrected at the rims.

        On cells of d across a rim and h in height, the static field is that of a sheet
        which is wider by √(d² + h²)/4, so the rim is drawn back by that. A link of
        share s from it then acts as it should if its share is g·s/(g·s + 1 − s), where
        g = √(1 + d²/h²) − d/h is the lattice's own resistance at the link's far end.
        """
        spans = [self.levels(prism) for prism in self.prisms]
        depths = self.metal(
            [
                prism
                for prism, (low, high) in zip(self.prisms, spans)
                if low <= level <= high and (low == high or prism.permittivity)
            ]
        )
        if depths.max() < 0:
            return depths, [np.ones(1)] * 3
        slopes = np.square(np.gradient(depths, self.x, self.y)) + 1e-12
        sides = STEPS * np.gradient(self.x)[:, None], STEPS * np.gradient(self.y)
        across = (slopes[0] * sides[0] + slopes[1] * sides[1]) / slopes.sum(axis=0)
        height = np.gradient(self.grid[2])[level]
        depths = depths - np.hypot(across, height) / 4
        own = np.hypot(1, across / height) - across / height
        on, mid = slice(0, None, STEPS), slice(STEPS // 2, None, STEPS)
        owns = own[mid, on], own[on, mid], own[mid, mid]
        return depths, [g * s / (g * s + 1 - s) for g, s in zip(owns, shares(depths))]

    def level_permittivity(self, level: int, axis: int, depths: Reals) -> Reals:
        """Of a level's edges: in parallel across each, and in series along it."""
        filled, clear = np.zeros((2, len(self.x) - 1, len(self.y) - 1))
        for n in (level - 1, level):
            if 0 <= n < len(self.grid[2]) - 1:
                layer = self.layer(n)
                weight = layer.clear * (self.grid[2][n + 1] - self.grid[2][n])
                filled += weight * layer.permittivity
                clear += weight
        lines = self.grid[1 - axis]
        inverse = by_line(clear, lines, 1 - axis) / by_line(filled, lines, 1 - axis)
        lengths = open_lengths(on_lines(depths, 1 - axis), axis) + 1e-9
        return by_cell(lengths, axis) / by_cell(lengths * inverse, axis)

    def level_voxels(self, level: int) -> tuple[Reals, Reals]:
        """A level's edges and faces, and the depth in metal at its nodes."""
        depths, share = self.sheets(level)
        for layer in (self.layer(level - 1), self.layer(level)):
            depths = np.maximum(depths, layer.depths)
            share = [np.minimum(*both) for both in zip(share, layer.shares)]
        voxels = np.ones([2 * len(lines) - 1 for lines in self.grid[:2]])
        faces = voxels[1::2, 1::2] = open_only(share[2])
        for axis, edges in enumerate((np.s_[1::2, ::2], np.s_[::2, 1::2])):
            beside = least_beside(faces, 1 - axis) / self.small[edges]
            least = open_only(np.minimum(share[axis], beside))
            slowed = self.level_permittivity(level, axis, depths) / least
            voxels[edges] = np.where(share[axis] > LEAST_SHARE, slowed, SHORTED)
        return voxels, depths[::STEPS, ::STEPS]

    def layer_voxels(self, level: int) -> Reals:
        """The upright edges and faces above a level."""
        layer = self.layer(level)
        voxels = np.ones([2 * len(lines) - 1 for lines in self.grid[:2]])
        faces = [open_only(share) for share in layer.shares[:2]]
        voxels[1::2, ::2], voxels[::2, 1::2] = faces
        filled, clear = (
            by_line(by_line(each, self.grid[0], 0), self.grid[1], 1)
            for each in (layer.clear * layer.permittivity, layer.clear)
        )
        least = np.minimum(*(least_beside(faces[n], n) for n in (0, 1)))
        slowed = filled / clear / np.minimum(1, least / self.small[::2, ::2])
        voxels[::2, ::2] = np.where(layer.depths[::STEPS, ::STEPS] < 0, slowed, SHORTED)
        return voxels

    def voxels(self) -> Iterator[Reals]:
        """Each level's, with each layer's between: an edge's ε, or a face's µ."""
        count = len(self.grid[2])
        levels = [self.level_voxels(level) for level in range(count)]
        layers = [self.layer_voxels(level) for level in range(count - 1)]
        nodes = self.grid[0][:, None] + 1j * self.grid[1]
        for wire in self.wires:
            low, high = self.levels(wire)
            # On the nearest line, but on metal at both ends if any that is near is.
            away = np.abs(nodes - complex(*wire.points.mean(axis=1)))
            joined = np.minimum(levels[low][1], levels[high][1]) >= 0
            cost = away + ~joined * np.partition(away.ravel(), 8)[8]
            i, j = np.unravel_index(cost.argmin(), cost.shape)
            for layer in layers[low:high]:
                layer[2 * i, 2 * j] = SHORTED
        for level, layer in zip(levels, layers):
            yield from (level[0], layer)
        yield levels[-1][0]
