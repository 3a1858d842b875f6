"""A standoff element's hardware on the grid, with the ground board and its ports."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import cutcells
import numpy as np
import voxels
from cutcells import Grid, Prism
from model import LIGHT_SPEED_MM_PER_S, Complexes, Foot, Land, Model, Reals, Standoffs

PTFE_PERMITTIVITY = 2.1
# Priorities: where two shapes overlap, the higher one counts.
SPACER, PLASTIC, GROUND, OPENING, METAL = 0, 1, 6, 8, 10
SECTOR_VIA_MM = 0.3


def least_feature(model: Model) -> float:
    """The narrowest clearance, track or pin. No cell at a foot may be larger."""
    foot = model.standoffs[0].foot
    sizes = [(element.opening_mm - foot.pad_mm) / 2 for element in model.standoffs]
    if foot.land:
        return min(*sizes, foot.land.track_mm, foot.land.pin_mm)
    return min(*sizes, foot.neck_width_mm)


def foot_cell(model: Model, cell: float) -> float:
    """A quarter of a cell; less if need be, to allow cells of 1/90 of a wavelength."""
    wavelength = LIGHT_SPEED_MM_PER_S / model.frequency_hz
    return cell * min(1 / 4, 90 * least_feature(model) / wavelength)


def graded(
    fixed: list[float], zones: list[tuple[float, float, float]], cell: float
) -> list[float]:
    """Lines through the fixed ones, with each zone's own size from its start to end."""

    def size(at: Reals) -> Reals:
        sizes = [
            step + 0.3 * np.maximum(0, np.maximum(low - at, at - high))
            for low, high, step in zones
        ]
        return np.array(np.minimum(cell, np.min(sizes, axis=0)))

    kept: list[float] = []
    for line in fixed:
        least = 0.6 * size(np.array([line]))[0]
        if all(abs(line - other) > least for other in kept):
            kept.append(line)
    lines = [min(kept)]
    for low, high in pairwise(sorted(kept)):
        at = np.linspace(low, high, 2001)
        cells = np.append(0, np.cumsum(np.diff(at) / size((at[1:] + at[:-1]) / 2)))
        steps = np.linspace(0, cells[-1], max(1, round(cells[-1])) + 1)
        lines += [*np.interp(steps[1:-1], cells, at), high]
    return lines


def lead(element: Standoffs) -> Reals:
    """The axis along which each line leaves its foot: the nearest to its own -y."""
    turn = math.radians(90 * round(element.rotation_deg / 90))
    return np.round([math.sin(turn), -math.cos(turn)])


def line_stations(foot: Foot) -> tuple[float, float]:
    """From a standoff's axis: where its line is measured, and where it is driven."""
    measured = foot.reach_mm + 0.5 + 2 * foot.laminate_mm
    return measured, measured + 2.5 * foot.laminate_mm


def plan_lines(
    elements: list[Standoffs], axis: int, ends: list[float], fine: float, cell: float
) -> list[float]:
    """Along x or y, from one end to the other."""
    fixed, zones = [], []
    for element in elements:
        foot, way = element.foot, lead(element)[axis]
        for port in (1, 2):
            at, probe = element.standoff(port)[axis], element.probe(port)[axis]
            radius = element.opening_mm / 2 + fine
            zones.append((at - radius, at + radius, fine))
            # A narrow track or a pin might otherwise lie between two lines.
            fixed.append(probe)
            if foot.land:
                radius = foot.land.diameter_mm / 2 - foot.land.via_mm
                zones.append((probe - radius, probe + radius, fine))
            elif way:
                stations = [at + way * run for run in line_stations(foot)]
                zones.append((min(stations), max(stations), 2 * fine))
                fixed += stations
    inside = [line for line in fixed if ends[0] < line < ends[1]]
    return graded(ends + inside, zones, cell)


def height_lines(elements: list[Standoffs], fine: float, cell: float) -> list[float]:
    """From under the screws' heads to above the nuts."""
    foot = elements[0].foot
    back = -foot.laminate_mm
    fixed, zones = [0, back], [(back, 0.0, fine)]
    for element in elements:
        top = element.height_mm + element.thickness_mm
        fixed += [element.height_mm, top]
        thin = max(fine, min(cell / 2, element.thickness_mm))
        zones.append((element.height_mm, top, thin))
    nut = max(fixed) + foot.nut_height_mm
    head = back - foot.head_height_mm
    return graded(fixed + [head, nut, head - 2 * cell, nut + cell], zones, cell)


def nearest(lines: Reals, value: float) -> float:
    return float(lines[np.abs(lines - value).argmin()])


def outline(centre: Reals, width: float, sides: int = 48) -> Reals:
    """A circle, or a hexagon of this width across its flats."""
    turns = np.exp(2j * np.pi * (np.arange(sides) + 0.5) / sides)
    corners = width / 2 / math.cos(math.pi / sides) * turns
    return np.array([corners.real + centre[0], corners.imag + centre[1]])


def track(start: Reals, end: Reals, width: float) -> Reals:
    way = (end - start) / np.linalg.norm(end - start)
    side = np.array([-way[1], way[0]]) * width / 2
    return np.array([start - side, end - side, end + side, start + side]).T


@dataclass(frozen=True)
class LinePort:
    """Voltage and current on a foot's line, clear of the source that drives it.

    `delay_s` is the line's, from there to the element's reference plane.
    """

    name: str
    sign: float
    delay_s: float
    impedance_ohm: float

    def waves(self, folder: str, hertz: Reals) -> tuple[Complexes, Complexes]:
        """In volts: into the element, and out of it."""

        def spectrum(probe: str) -> Complexes:
            seconds, values = np.loadtxt(f"{folder}/{self.name}{probe}", comments="%").T
            turns = np.exp(-2j * np.pi * np.outer(hertz, seconds))
            return np.array(2 * turns @ values * (seconds[1] - seconds[0]), complex)

        volts = spectrum("v")
        drop = self.sign * self.impedance_ohm * (spectrum("i0") + spectrum("i1")) / 2
        turn = np.exp(-2j * np.pi * hertz * self.delay_s)
        return (volts + drop) / 2 * turn, (volts - drop) / 2 / turn


def sector_parts(element: Standoffs, spacer_permittivity: float) -> list[Prism]:
    """With its spacers and their plastic nuts."""
    under, top = element.height_mm, element.height_mm + element.thickness_mm
    parts = [
        Prism(
            outline(element.place(np.array(centre)), element.post_diameter_mm),
            0,
            top + element.foot.nut_height_mm,
            SPACER,
            spacer_permittivity,
        )
        for centre in element.post_centres_mm
    ]
    if element.board is None:
        return parts + [Prism(element.outline(), under, top, METAL)]
    edge = element.outline(element.board.margin_mm)
    parts.append(Prism(edge, under, top, PLASTIC, element.board.permittivity))
    parts += [Prism(element.outline(), level, level, METAL) for level in (under, top)]
    vias = [outline(via, SECTOR_VIA_MM, 12) for via in element.vias()]
    return parts + [Prism(via, under, top, METAL) for via in vias]


def standoff_parts(element: Standoffs, port: int) -> list[Prism]:
    foot, back = element.foot, -element.foot.laminate_mm
    centre = element.standoff(port)
    top = element.height_mm + element.thickness_mm
    nut = top + foot.nut_height_mm
    opening = outline(centre, element.opening_mm)
    return [Prism(opening, 0, 0, OPENING, foot.permittivity)] + [
        Prism(outline(centre, width, sides), low, high, METAL)
        for width, sides, low, high in (
            (foot.head_diameter_mm, 48, back - foot.head_height_mm, back),
            (foot.pad_mm, 48, back, back),
            (foot.hole_mm, 48, back, top),
            (foot.pad_mm, 48, 0, 0),
            (foot.body_mm, 6 if foot.hexagonal else 48, 0, element.height_mm),
            (foot.nut_width_mm, 6, top, nut),
            (foot.thread_mm, 48, nut, nut + foot.thread_mm / 2),
        )
    ]


class Hardware:
    """Adds standoff elements to a simulation, with their ground board and ports."""

    def __init__(self, fdtd: Any, model: Model, grid: Grid) -> None:
        self.fdtd, self.model, self.grid = fdtd, model, grid
        self.structure = fdtd.GetCSX()
        self.foot = model.standoffs[0].foot
        self.back = -self.foot.laminate_mm

    def add(self, ground: Reals, driven: int, to_view: bool) -> list[LinePort]:
        """Returns the ports. A scene `to_view` has solids in place of cut cells."""
        board = [
            Prism(ground, self.back, 0, PLASTIC, self.foot.permittivity),
            Prism(ground, 0, 0, GROUND),
        ]
        feet = [(element, port) for element in self.model.standoffs for port in (1, 2)]
        feed_parts = self.cable_parts if self.foot.land else self.line_parts
        parts = []
        for element in self.model.standoffs:
            parts += sector_parts(element, self.model.post_permittivity)
        for element, port in feet:
            parts += standoff_parts(element, port) + feed_parts(element, port)
        if not to_view:
            places = np.hstack([part.points for part in parts])
            low = [*places.min(axis=1), min(part.low for part in parts)]
            high = [*places.max(axis=1), max(part.high for part in parts)]
            box = np.array([low, high])
            voxels.draw(self.fdtd, self.grid, board + parts, box)
        self.draw(board + parts if to_view else board)
        add_port = self.cable_port if self.foot.land else self.line_port
        return [add_port(*foot, n + 1, n == driven) for n, foot in enumerate(feet)]

    def draw(self, prisms: list[Prism]) -> None:
        kinds = {
            permittivity: (
                self.structure.AddMaterial(f"er {permittivity}", epsilon=permittivity)
                if permittivity
                else self.structure.AddMetal("metal")
            )
            for permittivity in dict.fromkeys(each.permittivity for each in prisms)
        }
        for each in prisms:
            kind, height = kinds[each.permittivity], each.high - each.low
            if height:
                kind.AddLinPoly(
                    each.points, "z", each.low, height, priority=each.priority
                )
            else:
                kind.AddPolygon(each.points, "z", each.low, priority=each.priority)

    def stations(self, element: Standoffs, port: int) -> list[Reals]:
        """A line's shoulder; then on the grid its probes, its source and its end."""
        centre, way = element.standoff(port), lead(element)
        along = int(way[1] != 0)
        lines = self.grid[along]
        measured, source = (
            cutcells.nearest(lines, centre[along] + way[along] * run)
            for run in line_stations(self.foot)
        )
        return [centre + way * self.foot.reach_mm] + [
            np.where(way, lines[index], centre)
            for index in (measured, source, source + int(way[along]))
        ]

    def line_parts(self, element: Standoffs, port: int) -> list[Prism]:
        """A printed line, from the back pad to just past its source."""
        shoulder, *_, end = self.stations(element, port)
        return [
            Prism(points, self.back, self.back, METAL)
            for points in (
                track(element.standoff(port), shoulder, self.foot.neck_width_mm),
                track(shoulder, end, self.foot.line_width_mm),
                outline(shoulder, self.foot.line_width_mm),
            )
        ]

    def line_port(
        self, element: Standoffs, port: int, number: int, on: bool
    ) -> LinePort:
        foot, back, way = self.foot, self.back, lead(element)
        along = int(way[1] != 0)
        shoulder, measured, source, _ = self.stations(element, port)
        side = np.abs(way[::-1]) * foot.line_width_mm / 2
        self.source(number, on, [*(source - side), 0], [*(source + side), back])
        self.probe(f"{number}v", [*measured, back], [*measured, 0])
        loop = side * (1 + foot.laminate_mm / foot.line_width_mm)
        self.current(
            number,
            along,
            [*(measured - loop), 1.1 * back],
            [*(measured + loop), 0.9 * back],
        )
        length = abs(measured[along] - shoulder[along])
        delay = length * math.sqrt(foot.line_permittivity) / LIGHT_SPEED_MM_PER_S
        return LinePort(str(number), -way[along], delay, self.model.impedance_ohm)

    def cable_levels(self, land: Land) -> Reals:
        """Where a stub of cable is measured, where its pin ends, and its cap."""
        below = self.grid[2][self.grid[2] <= self.back][::-1]
        first = max(2, cutcells.nearest(below, self.back - land.slot_mm / 2))
        return np.array(below[[first, first + 2, first + 3]])

    def cable_parts(self, element: Standoffs, port: int) -> list[Prism]:
        """The track and land, and a stub of cable."""
        land, back, laminate = self.foot.land, self.back, self.foot.permittivity
        assert land
        centre, pin = element.standoff(port), element.probe(port)
        _, tip, cap = self.cable_levels(land)
        parts = [
            Prism(track(centre, pin, land.slot_mm), 0, 0, OPENING, laminate),
            Prism(track(centre, pin, land.track_mm), 0, 0, METAL),
            Prism(outline(pin, land.slot_mm), 0, 0, OPENING, laminate),
            Prism(outline(pin, land.slot_mm), cap, back, OPENING, PTFE_PERMITTIVITY),
        ]
        for width, low, high, priority in (
            (land.diameter_mm, back, back, GROUND),
            (land.jacket_mm + 0.4, cap, back, GROUND),
            # Wide enough to reach the jacket when its rim is drawn back.
            (land.diameter_mm, cap, cap, METAL),
            (land.pin_pad_mm, 0, 0, METAL),
            (land.pin_pad_mm, back, back, METAL),
            (land.drill_mm, back, 0, METAL),
            (land.pin_mm, tip, back, METAL),
        ):
            parts.append(Prism(outline(pin, width), low, high, priority))
        for via in land.vias_mm:
            at = element.place(np.array(via), 1) - element.centre + pin
            parts.append(Prism(outline(at, land.via_mm), back, 0, METAL))
        return parts

    def cable_port(
        self, element: Standoffs, port: int, number: int, on: bool
    ) -> LinePort:
        land, pin = self.foot.land, element.probe(port)
        assert land
        measured, tip, cap = self.cable_levels(land)
        x, y = (nearest(lines, at) for lines, at in zip(self.grid, pin))
        self.source(number, on, [x, y, cap], [x, y, tip])
        wall = [pin[0] + land.jacket_mm / 2, y, measured]
        self.probe(f"{number}v", [x, y, measured], wall)
        # openEMS widens a loop to whole cells, and its corners must miss the jacket.
        half = land.pin_mm / 2
        self.current(number, 2, [*(pin - half), measured], [*(pin + half), measured])
        length = self.back - measured
        delay = length * math.sqrt(PTFE_PERMITTIVITY) / LIGHT_SPEED_MM_PER_S
        return LinePort(str(number), 1, delay, self.model.impedance_ohm)

    def source(
        self, number: int, on: bool, start: list[float], end: list[float]
    ) -> None:
        ohm = self.model.impedance_ohm
        ends = [
            [nearest(lines, at) for lines, at in zip(self.grid, point)]
            for point in (start, end)
        ]
        self.fdtd.AddLumpedPort(number, ohm, *ends, "z", excite=int(on), priority=9)

    def probe(self, name: str, signal: list[float], ground: list[float]) -> None:
        self.structure.AddProbe(name, p_type=0).AddBox(signal, ground)

    def current(
        self, number: int, axis: int, low: list[float], high: list[float]
    ) -> None:
        """Two loops round a conductor, half a cell to each side of the given one."""
        lines = self.grid[axis]
        index = int(np.abs(lines - low[axis]).argmin())
        for count, other in enumerate(lines[[index - 1, index + 1]]):
            low[axis] = high[axis] = (lines[index] + other) / 2
            loop = self.structure.AddProbe(f"{number}i{count}", p_type=1, norm_dir=axis)
            loop.AddBox(low, high)
