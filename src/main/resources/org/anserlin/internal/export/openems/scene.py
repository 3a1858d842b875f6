"""Lays a model on openEMS's rectangular grid."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Protocol

import numpy as np
import standoffs
from cutcells import Grid
from model import (
    LIGHT_SPEED_MM_PER_S,
    Complexes,
    Element,
    Folded,
    Ground,
    Model,
    Reals,
)

ABSORBER_CELLS = 8
GROWTH = 1.35
Box = tuple[list[float], list[float]]


class Port(Protocol):
    def waves(self, folder: str, hertz: Reals) -> tuple[Complexes, Complexes]:
        """In volts: into the element, and out of it."""


@dataclass(frozen=True)
class TipPort:
    """A lumped port across a tip's gap. Only its own source sends a wave in."""

    lumped: Any
    driven: bool

    def waves(self, folder: str, hertz: Reals) -> tuple[Complexes, Complexes]:
        self.lumped.CalcPort(folder, hertz)
        return self.lumped.uf_inc * self.driven, self.lumped.uf_ref


def fine_lines(fixed: list[float], cell: float) -> list[float]:
    """Lines about a cell apart through the fixed ones, less any that would crowd."""
    kept: list[float] = []
    for line in fixed:
        if all(abs(line - other) > 0.7 * cell for other in kept):
            kept.append(line)
    lines = [min(kept)]
    for low, high in pairwise(sorted(kept)):
        count = max(1, round((high - low) / cell))
        lines += list(np.linspace(low, high, count + 1)[1:])
    return lines


def outward(start: float, cell: float, edge: float, wavelength: float) -> list[float]:
    """Growing cells from `start` past the metal's `edge`, then air and absorber."""
    coarse = max(cell, wavelength / 18)
    lines = [start]
    while lines[-1] < edge - coarse / 2:
        cell = min(cell * GROWTH, coarse)
        lines.append(lines[-1] + cell)
    if len(lines) > 1:
        lines = [
            start + (x - start) * (edge - start) / (lines[-1] - start) for x in lines
        ]
    while lines[-1] < max(start, edge) + wavelength / 4:
        cell = min(cell * GROWTH, coarse)
        lines.append(lines[-1] + cell)
    return lines[1:] + [lines[-1] + coarse * (n + 1) for n in range(ABSORBER_CELLS)]


def solid_thickness(element: Element, cell: float) -> float:
    """Metal much thinner than a cell is a sheet, or the time step would be tiny."""
    return element.thickness_mm if element.thickness_mm >= cell / 4 else 0


def divided(
    lines: list[float], probes: list[float], core: float, cell: float
) -> list[float]:
    """With quarter cells within `core` of a probe, and half cells round those."""
    ordered = sorted(lines)
    result = ordered[:1]
    for low, high in pairwise(ordered):
        away = min(max(low - probe, probe - high) for probe in probes)
        size = cell / 4 if away < core else cell / 2 if away < 4 * core else math.inf
        count = max(1, round((high - low) / size))
        result += list(np.linspace(low, high, count + 1)[1:])
    return result


def plan_lines(model: Model, axis: int, cell: float, fine_launch: bool) -> Reals:
    """Along x or y: cells of the given size round the metal, growing away from it."""
    wavelength = LIGHT_SPEED_MM_PER_S / model.frequency_hz
    ground = model.ground or Ground(False, 0, 0)
    edge = (ground.width_mm, ground.length_mm)[axis] / 2
    mirrored = axis == 0 and model.symmetric
    reach = max(element.outer_radius_mm for element in model.elements) + 2 * cell
    for element in model.standoffs:
        stub = element.mean_radius_mm + standoffs.line_stations(element.foot)[1]
        reach = max(reach, stub + 2 * cell)
    places = [element.centre[axis] for element in model.elements]
    ends = [0 if mirrored else min(places) - reach, max(places) + reach]
    ports = (1,) if mirrored else (1, 2)
    probes = [e.probe(port)[axis] for e in model.elements for port in ports]
    if model.standoffs:
        fine = standoffs.foot_cell(model, cell)
        lines = standoffs.plan_lines(model.standoffs, axis, ends, fine, cell)
    else:
        lines = fine_lines(ends + probes if mirrored else probes + ends, cell)
    before = [] if mirrored else outward(-lines[0], cell, edge, wavelength)
    lines += outward(lines[-1], cell, edge, wavelength) + [-line for line in before]
    if fine_launch and model.folded:
        lines = divided(lines, probes, launch_core(model.folded[0]), cell)
    return np.unique(lines + [-line for line in lines if mirrored])


def launch_core(element: Folded) -> float:
    """A little short, so that the cell just beyond the gap is not counted in."""
    return 0.95 * max(element.tip_height_mm, element.probe_width_mm / 2)


def make_grid(model: Model, cell: float, fine_launch: bool) -> Grid:
    x, y = (plan_lines(model, axis, cell, fine_launch) for axis in (0, 1))
    if model.folded:
        return x, y, folded_heights(model, cell, fine_launch)
    wavelength = LIGHT_SPEED_MM_PER_S / model.frequency_hz
    z = standoffs.height_lines(model.standoffs, standoffs.foot_cell(model, cell), cell)
    below = outward(-z[0], cell, 0, wavelength)
    z += outward(z[-1], cell, 0, wavelength)
    # Under an infinite ground only the feet radiate, and the sides absorb that. The
    # floor is too near for a wave to ring between the two.
    z += [-line for line in below if model.ground or line < 0.18 * wavelength]
    return x, y, np.unique(z)


def folded_heights(model: Model, cell: float, fine_launch: bool) -> Reals:
    wavelength = LIGHT_SPEED_MM_PER_S / model.frequency_hz
    elements = model.folded
    # Heights matter most, so they get lines of their own even if these are close.
    levels = [0.0]
    heights = [element.height_mm for element in elements]
    tops = [e.height_mm + solid_thickness(e, cell) for e in elements]
    for level in [elements[0].tip_height_mm] + heights + tops:
        if all(abs(level - other) >= min(cell / 4, 0.2) for other in levels):
            levels.append(level)
    z = [0.0]
    for low, high in pairwise(sorted(levels) + [max(levels) + 2 * cell]):
        z += list(np.linspace(low, high, max(1, round((high - low) / cell)) + 1)[1:])
    z += outward(z[-1], cell, 0, wavelength)
    if fine_launch:
        z = divided(z, [0], launch_core(elements[0]), cell)
    if model.ground:
        z += [-line for line in outward(0, z[1], 0, wavelength)]
    return np.unique(z)


def nearest(lines: Reals, value: float) -> int:
    return int(np.abs(lines - value).argmin())


def runs(mask: Any) -> Iterator[tuple[int, int, int, int]]:
    """Each unbroken run of True along y, as x index, first y, last y + 1, z index."""
    change = np.diff(np.pad(mask, ((0, 0), (1, 1), (0, 0))).astype(int), axis=1)
    change = change.transpose(0, 2, 1)
    for (i, k, first), (_, _, end) in zip(
        np.argwhere(change > 0), np.argwhere(change < 0)
    ):
        yield i, first, end, k


def fin_boxes(element: Folded, grid: Grid, cell: float, port: int = 1) -> list[Box]:
    """A fin as a staircase with no gaps, since the grid ignores a tilted sheet.

    A cell face is metal where the fin passes between the two cells' centres.
    """
    base, run, across = element.fin_frame(port)
    length, height = element.fin_length_mm, element.height_mm
    width = element.outer_radius_mm - element.inner_radius_mm
    slope = (height - element.tip_height_mm) / length
    reach = width + length
    lines = (
        grid[0][np.abs(grid[0] - base[0]) < reach],
        grid[1][np.abs(grid[1] - base[1]) < reach],
        grid[2][(grid[2] >= 0) & (grid[2] < height + element.thickness_mm + 2 * cell)],
    )
    x, y, z = np.meshgrid(*[(a[1:] + a[:-1]) / 2 for a in lines], indexing="ij")
    u = (x - base[0]) * run[0] + (y - base[1]) * run[1]
    v = (x - base[0]) * across[0] + (y - base[1]) * across[1]
    above = z - (height - slope * np.maximum(u, 0))

    def within(u: Reals, v: Reals) -> Any:
        taper = (element.tip_width_mm - width) * np.clip(u / length, 0, 1)
        return (u > -1.5 * cell) & (u <= length) & (2 * np.abs(v) <= width + taper)

    boxes: list[Box] = []

    def add(mask: Any, flat_axis: int | None) -> None:
        for i, first, end, k in runs(mask):
            spans = [(first, end)]
            if flat_axis == 1:
                spans = [(j + 1, j + 1) for j in range(first, end)]
            for low_y, high_y in spans:
                low = [i + (flat_axis == 0), low_y, k + (flat_axis == 2)]
                high = [i + 1, high_y, k + 1]
                boxes.append(
                    (
                        [float(a[n]) for a, n in zip(lines, low)],
                        [float(a[n]) for a, n in zip(lines, high)],
                    )
                )

    for axis in range(3):
        near = [np.delete(a, -1, axis) for a in (u, v, above)]
        far = [np.delete(a, 0, axis) for a in (u, v, above)]
        crossed = (near[2] < 0) != (far[2] < 0)
        share = near[2] / np.where(crossed, near[2] - far[2], 1)
        at = [a + (b - a) * share for a, b in zip(near, far)]
        add(crossed & within(at[0], at[1]), axis)
    secant = math.hypot(1, slope)
    depth = above / secant
    foot = u - depth * slope / secant
    inside = (depth > 0) & (depth < solid_thickness(element, cell)) & (u > 0)
    add(inside & within(foot, v) & (z < height + element.thickness_mm), None)
    return boxes


def probe_box(element: Folded, grid: Grid, port: int = 1) -> Box:
    """A port, from the ground to the fin's tip: a strip on the axis nearest the tip's.

    On the grid a strip acts about half a cell wider than it is drawn.
    """
    across = element.fin_frame(port)[2]
    axis = int(abs(across[1]) > abs(across[0]))
    low = [nearest(grid[n], element.probe(port)[n]) for n in range(2)]
    high = list(low)
    cell = (grid[axis][low[axis] + 1] - grid[axis][low[axis] - 1]) / 2
    half_cells = max(0, round((element.probe_width_mm / cell - 0.5) / 2))
    low[axis] -= half_cells
    high[axis] += half_cells
    top = grid[2][nearest(grid[2], element.tip_height_mm)]
    return (
        [grid[0][low[0]], grid[1][low[1]], 0.0],
        [grid[0][high[0]], grid[1][high[1]], top],
    )


def solder(port: Box, fin: list[Box]) -> Iterator[Box]:
    """Metal from each end of the port's top to the nearest point of the staircase."""
    top = port[1][2]
    lows, highs = np.array(fin).transpose(1, 0, 2)
    for corner in port:
        start = np.array([corner[0], corner[1], top])
        points = np.clip(start, lows, highs)
        points = points[points[:, 2] >= top]
        end = points[np.linalg.norm(points - start, axis=1).argmin()]
        if np.any(end != start):
            yield list(start), list(end)


def add_sector(metal: Any, element: Element, grid: Grid, cell: float) -> None:
    points = element.outline()
    heights = [element.height_mm, element.height_mm + solid_thickness(element, cell)]
    under, top = [grid[2][nearest(grid[2], height)] for height in heights]
    for level in {under, top}:
        metal.AddPolygon(points, "z", level, priority=10)
    if top > under:
        metal.AddLinPoly(points, "z", under, top - under, priority=10)


def ground_outline(ground: Ground | None, grid: Grid) -> Reals:
    """An infinite one fills the grid."""
    ground = ground or Ground(False, *(3 * np.abs(lines).max() for lines in grid[:2]))
    # A little over size, so that rounding cannot lose the lines on its edges.
    x, y = ground.width_mm / 2 + 1e-6, ground.length_mm / 2 + 1e-6
    rim = x * np.exp(2j * np.pi * np.arange(180) / 180)
    corners = [[-x, x, x, -x], [-y, -y, y, y]]
    return np.array([rim.real, rim.imag] if ground.round else corners)


def add_folded(
    fdtd: Any, model: Model, grid: Grid, cell: float, driven: int
) -> list[Port]:
    metal = fdtd.GetCSX().AddMetal("metal")
    if model.ground:
        metal.AddPolygon(ground_outline(model.ground, grid), "z", 0, priority=10)
    ports: list[Port] = []
    for element in model.folded:
        add_sector(metal, element, grid, cell)
        for side in (1, 2):
            port = probe_box(element, grid, side)
            fin = fin_boxes(element, grid, cell, side)
            fin = [box for box in fin if box[0][2] >= port[1][2]]
            for box in fin + list(solder(port, fin)):
                metal.AddBox(*box, priority=10)
            on = len(ports) == driven
            lumped = fdtd.AddLumpedPort(
                len(ports) + 1,
                model.impedance_ohm,
                *port,
                "z",
                excite=int(on),
                priority=5,
            )
            ports.append(TipPort(lumped, on))
    return ports


def add_posts(structure: Any, model: Model) -> None:
    plastic = structure.AddMaterial("posts", epsilon=model.post_permittivity)
    for element in model.elements:
        top = element.height_mm
        for centre in element.post_centres_mm:
            ends = [[*element.place(np.array(centre)), z] for z in (0, top)]
            plastic.AddCylinder(*ends, element.post_diameter_mm / 2, priority=0)


def build(
    fdtd: Any, model: Model, grid: Grid, cell: float, driven: int, to_view: bool = False
) -> list[Port]:
    """Fills in the structure. Returns the ports: 1 and 2 of each element in turn."""
    structure = fdtd.GetCSX()
    if model.folded:
        if any(element.post_centres_mm for element in model.elements):
            add_posts(structure, model)
        ports = add_folded(fdtd, model, grid, cell, driven)
    else:
        hardware = standoffs.Hardware(fdtd, model, grid)
        ports = [*hardware.add(ground_outline(model.ground, grid), driven, to_view)]
    structure.GetGrid().SetDeltaUnit(1e-3)
    for name, lines in zip("xyz", grid):
        structure.GetGrid().SetLines(name, lines)
    absorber = f"PML_{ABSORBER_CELLS}"
    fdtd.SetBoundaryCond(
        [absorber] * 4 + [absorber if model.ground else "PEC", absorber]
    )
    return ports
