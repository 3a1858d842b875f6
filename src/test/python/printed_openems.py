"""Solves one piece of a printed feed in openEMS, and prints JSON.

Usage: printed_openems.py PIECE NAME=VALUE...; lengths in millimetres.
Every piece takes permittivity, height, width and ghz.

meander  radius, bend_width, cells (across the line; even)
passage  drill, pad, opening, neck_width, neck, shoulder
divider  radius, pitch, arm_width
load     pad_length, pad_width, chip_width, gap, via, via_pitch, via_offset,
         neck_width, neck

Copper is a perfect sheet and the laminate is lossless. The line arrives along +x,
and waves are referred to its own impedance, which takes out most of the grid's error.
"""

import json
import os
import sys
import tempfile
from types import SimpleNamespace

import numpy as np
from shapely.geometry import LineString

# Debian 12's bindings use aliases that numpy 1.24 dropped.
vars(np).update(float=float, int=int, complex=complex)
from CSXCAD import ContinuousStructure  # noqa: E402
from CSXCAD.SmoothMeshLines import SmoothMeshLines  # noqa: E402
from openEMS import openEMS  # noqa: E402

LINE_OHM = 50


class Scene:
    """A board with its ground at z = 0 and its lines at z = height."""

    def __init__(self, size, cell):
        self.size, self.cell = size, cell
        self.csx = ContinuousStructure()
        self.copper = self.csx.AddMetal("copper")
        self.probes, self.volts = [], {}
        self.step = cell * round(2.5 / cell)
        laminate = self.csx.AddMaterial("laminate", epsilon=size.permittivity)
        laminate.AddBox([-500, -500, 0], [500, 500, size.height])

    def track(self, points, width):
        outline = LineString(points).buffer(width / 2).exterior.coords
        self.copper.AddPolygon(np.array(outline).T, "z", self.size.height, priority=9)

    def probe(self, name, start, stop):
        self.csx.AddProbe(name, p_type=0).AddBox(start, stop)
        self.probes.append(name)

    def watch(self, name, x):
        """Three voltages along the line, about x. Returns the grid lines they need."""
        places = [x + i * self.step for i in (-1, 0, 1)]
        for i, at in enumerate(places):
            self.probe(f"{name}{i}", [at, 0, 0], [at, 0, self.size.height])
        return places

    def feed(self, end):
        """A line from the absorber to x = end. Returns the grid lines that it needs."""
        self.plane = end - 2 * self.step
        source, edge = self.plane - 4 * self.step, self.size.width / 2
        self.track([(-400, 0), (end, 0)], self.size.width)
        self.csx.AddExcitation("source", exc_type=0, exc_val=[0, 0, 1]).AddBox(
            [source - 0.01, -edge, 0], [source + 0.01, edge, self.size.height]
        )
        return [source - 2 * self.step, source] + self.watch("in", self.plane)

    def even(self, low, high):
        first, last = np.floor(low / self.cell), np.ceil(high / self.cell)
        return list(self.cell * np.arange(first, last + 1))

    def run(self, xs, ys, layers=5, both_sides=False, lines_leave_along_y=False):
        height, hertz = self.size.height, 1e9 * self.size.ghz
        near = height / layers
        zs = list(
            np.linspace(-near if both_sides else 0, height, layers + 1 + both_sides)
        )
        zs += [height + near, 10 * height] + ([-5 * height] if both_sides else [])
        grid = self.csx.GetGrid()
        grid.SetDeltaUnit(1e-3)
        for axis, lines, largest in zip("xyz", (xs, ys, zs), (0.45, 0.9, 1.2)):
            grid.SetLines(axis, SmoothMeshLines(np.unique(np.round(lines, 6)), largest))
        fdtd = openEMS(EndCriteria=1e-5, MaxTime=1.3e-9)
        fdtd.SetCSX(self.csx)
        fdtd.SetGaussExcite(hertz, hertz)
        side = "PML_8" if lines_leave_along_y else "MUR"
        floor = "MUR" if both_sides else "PEC"
        fdtd.SetBoundaryCond(["PML_8", "PML_8", side, side, floor, "MUR"])
        home = os.getcwd()
        with tempfile.TemporaryDirectory() as folder:
            fdtd.Run(os.path.realpath(folder), numThreads=1)
            for name in self.probes:
                self.volts[name] = np.loadtxt(f"{folder}/{name}", comments="%").T
            os.chdir(home)

    def voltage(self, name, ghz):
        seconds, volts = self.volts[name]
        return np.sum(volts * np.exp(-2j * np.pi * 1e9 * ghz * seconds))

    def waves(self, name, ghz, beta, shift=0.0):
        """Forward and backward, `shift` further along than the middle probe."""
        before, middle, after = (self.voltage(f"{name}{i}", ghz) for i in range(3))
        difference = (before - after) / (2j * np.sin(beta * self.step))
        turn = np.exp(-1j * beta * shift)
        return (middle + difference) / 2 * turn, (middle - difference) / 2 / turn

    def beta(self, ghz):
        before, middle, after = (self.voltage(f"in{i}", ghz) for i in range(3))
        return np.arccos(((before + after) / (2 * middle)).real) / self.step

    def reflection(self, ghz, x):
        beta = self.beta(self.size.ghz) * ghz / self.size.ghz
        forward, backward = self.waves("in", ghz, beta, x - self.plane)
        return backward / forward


def arc(centre, radius, from_deg, to_deg):
    angles = np.radians(np.linspace(from_deg, to_deg, 40))
    return list(centre + radius * np.array([np.cos(angles), np.sin(angles)]).T)


def pair(value):
    return [value.real, value.imag]


def cell_for(width, across):
    """Each edge of the line then lies a third of a cell beyond a grid line."""
    return width / (across + 2 / 3)


def meander(size):
    """The tightest hairpin, four quarter turns, against a straight on the same grid."""
    cell = cell_for(size.width, size.cells)
    r = cell * round(size.radius / cell)
    up, over, down = (
        arc((0, r), r, -90, 0),
        arc((2 * r, 3 * r), r, 180, 0),
        arc((4 * r, r), r, 180, 270),
    )
    passed = []
    for top in (4 * r, 0):
        scene = Scene(size, cell)
        far = 4 * r + 3 * scene.step
        xs = scene.feed(0) + scene.watch("out", far) + [far + 3 * scene.step]
        scene.track([(top, 0), (400, 0)], size.width)
        for bend in (up, over, down) if top else ():
            scene.track(bend, size.bend_width)
        for leg in ((up[-1], over[0]), (over[-1], down[0])) if top else ():
            scene.track(leg, size.width)
        room = 9 * size.height
        ys = scene.even(-size.width, top + size.width) + [-room, top + room]
        scene.run(xs + scene.even(0, 4 * r), ys)
        rough = scene.beta(size.ghz)
        forward, backward = scene.waves("in", size.ghz, rough)
        passed.append(
            (scene.waves("out", size.ghz, rough)[0] / forward, backward / forward)
        )
    span = far - scene.plane
    beta = rough - np.angle(passed[1][0] * np.exp(1j * rough * span)) / span
    added = 2 * np.pi * r
    early = np.angle(passed[0][0] / passed[1][0] * np.exp(1j * beta * added))
    return {
        "cell": cell,
        "shortening": early / beta,
        "effective_permittivity": (beta * 299.792458 / (2 * np.pi * size.ghz)) ** 2,
        "s11": pair(passed[0][1]),
        "s21_db": 20 * np.log10(abs(passed[0][0] / passed[1][0])),
    }


def passage(size):
    """From the end of the full-width line to the opening in the ground.

    A resistive film across the opening ends the pin. Its resistance is read at a low
    frequency; the voltages then give the whole of a lossless two-port.
    """
    scene = Scene(size, cell_for(size.width, 20))
    xs = scene.feed(-size.neck)
    scene.track([(-size.neck, 0), (0, 0)], size.neck_width)
    scene.track([(0, 0), (1e-6, 0)], size.pad)
    scene.track([(-size.neck - 0.02, 0), (-size.neck, 0)], size.shoulder)
    scene.copper.AddCylinder([0, 0, 0], [0, 0, size.height], size.drill / 2, priority=9)

    def disc(material, diameter, priority):
        rim = np.array(arc((0, 0), diameter / 2, 0, 360)).T
        material.AddPolygon(rim, "z", 0, priority=priority)

    layers, hole = 8, size.opening / 2
    for half in (1, -1):
        around = [(hole, 0), (400, 0), (400, 400), (-400, 400), (-400, 0)]
        plane = np.array(around + arc((0, 0), hole, 180, 0)) * [1, half]
        scene.copper.AddPolygon(plane.T, "z", 0, priority=9)
    disc(scene.copper, size.pad, 9)
    deep = size.height / layers / 2
    kappa = np.log(size.opening / size.pad) / (2 * np.pi * LINE_OHM * deep * 1e-3)
    film = scene.csx.AddMaterial("film", epsilon=size.permittivity, kappa=float(kappa))
    film.AddCylinder([0, 0, 0], [0, 0, deep], hole + scene.cell, priority=5)
    scene.probe("top", [0, 0, 0], [0, hole + scene.cell, 0])
    room = 8 * size.height
    xs += scene.even(-size.neck - size.shoulder / 2, hole + scene.cell) + [room]
    edge = max(size.shoulder / 2, hole) + scene.cell
    scene.run(xs, scene.even(-edge, edge) + [-room, room], layers, both_sides=True)
    low = scene.reflection(size.ghz / 8, -size.neck)
    film_ohm = 1 / ((1 - low) / (1 + low)).real
    forward, backward = scene.waves(
        "in", size.ghz, scene.beta(size.ghz), -size.neck - scene.plane
    )
    top = -scene.voltage("top", size.ghz)  # the probe runs from the pin outward
    volts, amps = (forward + backward) / top, (forward - backward) / top
    a, b = volts.real, 1j * volts.imag * film_ohm
    c, d = 1j * amps.imag, amps.real * film_ohm
    return {
        "s11": pair((a + b - c - d) / (a + b + c + d)),
        "s21": pair(2 * np.sqrt(a * d - b * c) / (a + b + c + d)),
    }


def divider(size):
    """An equal ring. Driven from its input, its resistor carries nothing."""
    scene = Scene(size, cell_for(size.width, 12))
    xs = scene.feed(0)
    short_deg = np.degrees(np.arcsin(size.pitch / 2 / size.radius))
    arm = arc((size.radius, 0), size.radius, 180, short_deg)
    bend, aside = 2 * size.width, size.width + 3 * size.height
    right = scene.cell * round((arm[-1][0] + aside) / scene.cell)
    corner = arm[-1] + right - arm[-1][0]
    turn = arc(corner + bend * np.array([-1, np.tan(np.pi / 8)]), bend, -45, 0)
    output = [arm[-1]] + turn + [(right, 400)]
    for half in (1, -1):
        scene.track(np.array(arm) * [1, half], size.arm_width)
        scene.track(np.array(output) * [1, half], size.width)
    top = turn[-1][1]
    places = [top + i * scene.step for i in (1, 2, 3)]
    for i, y in enumerate(places):
        scene.probe(f"out{i}", [right, y, 0], [right, y, size.height])
    xs += scene.even(-size.width, right + size.width) + [right + 9]
    ys = scene.even(-top, top) + places + [-top - 10, top + 16]
    scene.run(xs, ys, lines_leave_along_y=True)
    beta = scene.beta(size.ghz)
    beyond = LineString(output[:-1]).length + 2 * scene.step
    leaving = scene.waves("out", size.ghz, beta, -beyond)[0]
    passed = leaving / scene.waves("in", size.ghz, beta, -scene.plane)[0]
    return {"s21": pair(passed), "s11": pair(scene.reflection(size.ghz, 0))}


def load(size):
    """A film resistor from a wide pad, behind a neck, to a pad with two vias."""
    scene = Scene(size, cell_for(size.width, 20))
    end = 0.1 - size.neck
    xs = scene.feed(end)
    scene.track([(end, 0), (0.1, 0)], size.neck_width)
    z, near, far = size.height, size.pad_length, size.pad_length + size.gap
    wide, chip = size.pad_width / 2, size.chip_width / 2
    via, back = far + size.via_offset, size.via_pitch / 2 + size.via
    scene.copper.AddBox([0, -wide, z], [near, wide, z], priority=9)
    scene.copper.AddBox([far, -back, z], [via + size.via, back, z], priority=9)
    for y in (-size.via_pitch / 2, size.via_pitch / 2):
        scene.copper.AddCylinder([via, y, 0], [via, y, z], size.via / 2, priority=9)
    film = scene.csx.AddLumpedElement("film", ny="x", caps=True, R=LINE_OHM)
    film.AddBox([near, -chip, z], [far, chip, z], priority=10)
    for low, high in ((end - size.width / 2, 0), (0, near), (near, far)):
        xs += list(np.linspace(low, high, 2 + int((high - low) / 0.15)))
    xs += list(np.linspace(far, via + size.via, 14)) + [via + 8]
    edge = max(wide, back) + scene.cell
    scene.run(xs, scene.even(-edge, edge) + [-edge - 7, edge + 7])
    return {"s11": pair(scene.reflection(size.ghz, end))}


if __name__ == "__main__":
    sizes = {k: float(v) for k, v in (word.split("=") for word in sys.argv[2:])}
    pieces = {piece.__name__: piece for piece in (meander, passage, divider, load)}
    results = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    print(json.dumps(pieces[sys.argv[1]](SimpleNamespace(**sizes))), file=results)
    results.close()
