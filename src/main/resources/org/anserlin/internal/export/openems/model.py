"""What is simulated, as data. Lengths are in millimetres; the ground's top is z = 0."""

import csv
import json
import math
import sys
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
LIGHT_SPEED_MM_PER_S = 299_792_458e3
NYLON_PERMITTIVITY = 3.1


@dataclass(frozen=True, kw_only=True)
class Element:
    """An annular sector. Before its turn the gap is toward -y, and port 1 at x > 0."""

    id: str
    outer_radius_mm: float
    inner_radius_mm: float
    height_mm: float
    sector_deg: float
    thickness_mm: float = 0
    x_mm: float = 0
    y_mm: float = 0
    rotation_deg: float = 0
    post_diameter_mm: float = 0
    post_centres_mm: tuple[tuple[float, float], ...] = ()

    @property
    def edge_azimuth_rad(self) -> float:
        """Where the sector starts, at port 1, before the turn."""
        return math.radians((360 - self.sector_deg) / 2 - 90)

    @property
    def mean_radius_mm(self) -> float:
        return (self.outer_radius_mm + self.inner_radius_mm) / 2

    @property
    def centre(self) -> Reals:
        return np.array([self.x_mm, self.y_mm], float)

    def place(self, own: Reals, port: int = 1) -> Reals:
        """Points of its own coordinates in the array's; for port 2, mirrored first."""
        points = own[..., 0] * (1 if port == 1 else -1) + 1j * own[..., 1]
        points = points * np.exp(1j * math.radians(self.rotation_deg))
        return np.array(np.stack([points.real, points.imag], axis=-1) + self.centre)

    def outline(self, margin: float = 0) -> Reals:
        """The x and the y of the sector's corners, grown by a margin."""
        arcs = []
        for radius in (self.outer_radius_mm + margin, self.inner_radius_mm - margin):
            start = self.edge_azimuth_rad - math.asin(min(1, margin / radius))
            arcs.append(radius * np.exp(1j * np.linspace(start, math.pi - start, 181)))
        ring = np.append(arcs[0], arcs[1][::-1])
        return self.place(np.stack([ring.real, ring.imag], axis=-1)).T

    def probe(self, port: int = 1) -> Reals:
        """Where a port's line ends, seen from above."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class Folded(Element):
    """Its ends bend down into two fins."""

    fin_length_mm: float
    tip_width_mm: float
    tip_height_mm: float
    probe_width_mm: float

    def fin_frame(self, port: int = 1) -> tuple[Reals, Reals, Reals]:
        """A fin from above: the middle of its base, its run, and across it."""
        azimuth = self.edge_azimuth_rad
        across = np.array([math.cos(azimuth), math.sin(azimuth)])
        own = np.array([across * self.mean_radius_mm, [across[1], -across[0]], across])
        base, run, across = self.place(own, port)
        return base, run - self.centre, across - self.centre

    def probe(self, port: int = 1) -> Reals:
        base, run, _ = self.fin_frame(port)
        return base + run * self.fin_length_mm


@dataclass(frozen=True)
class Land:
    """Where a cable meets the ground board. The vias are placed from its pin."""

    drill_mm: float
    pin_pad_mm: float
    track_mm: float
    slot_mm: float
    diameter_mm: float
    pin_mm: float
    jacket_mm: float
    via_mm: float
    vias_mm: list[list[float]]


@dataclass(frozen=True)
class Foot:
    """A standoff with its screw, nut and pads, and a printed line or a cable's land.

    `reach_mm` runs from its axis to the reference plane: the neck's end, or the pin.
    """

    body_mm: float
    hexagonal: bool
    thread_mm: float
    hole_mm: float
    head_diameter_mm: float
    head_height_mm: float
    nut_width_mm: float
    nut_height_mm: float
    pad_mm: float
    laminate_mm: float
    permittivity: float
    reach_mm: float
    line_width_mm: float = 0
    neck_width_mm: float = 0
    line_permittivity: float = 1
    land: Land | None = None


@dataclass(frozen=True)
class Board:
    """A sector of laminate, with copper on both faces and vias along its edges."""

    permittivity: float
    margin_mm: float
    via_inset_mm: float
    via_pitch_mm: float


@dataclass(frozen=True, kw_only=True)
class Standoffs(Element):
    """It is flat, and stands on two metal standoffs."""

    standoff_deg: float
    opening_mm: float
    foot: Foot
    board: Board | None = None

    def standoff(self, port: int, toward_gap_mm: float = 0) -> Reals:
        half = math.radians(self.standoff_deg / 2)
        own = self.mean_radius_mm * np.array([math.sin(half), math.cos(half)])
        return self.place(own - [0, toward_gap_mm], port)

    def probe(self, port: int = 1) -> Reals:
        return self.standoff(port, self.foot.reach_mm if self.foot.land else 0)

    def vias(self) -> Reals:
        """Those of a board, evenly along a line inside the copper's edge."""
        assert self.board
        ring = self.outline(-self.board.via_inset_mm)
        ring = np.append(ring, ring[:, :1], axis=1)
        along = np.append(0, np.cumsum(np.hypot(*np.diff(ring))))
        # From the axis of symmetry, in the middle of the outer rim.
        count = math.ceil(along[-1] / self.board.via_pitch_mm)
        places = (along[90] + along[-1] * np.arange(count) / count) % along[-1]
        return np.array([np.interp(places, along, each) for each in ring]).T


@dataclass(frozen=True)
class Ground:
    """A sheet centred on the origin. A disc's diameter is its width."""

    round: bool
    width_mm: float
    length_mm: float


@dataclass(frozen=True)
class Block:
    """A line, divider or load of the feed. Ports that name the same node are joined.

    An element's nodes are such as E1:1 and E1:2, and the array's input is J1. `s` holds
    the S-matrix at each of the model's frequencies, row by row, as re, im.
    """

    nodes: list[str]
    s: list[list[float]]


@dataclass(frozen=True)
class Model:
    """Elements in their places, on a ground that is infinite if None."""

    frequencies_hz: tuple[float, ...]
    elements: tuple[Element, ...]
    impedance_ohm: float = 50
    input_port: int = 1
    post_permittivity: float = 1
    ground: Ground | None = None
    feed: tuple[Block, ...] = ()

    @property
    def centre(self) -> int:
        """The index of the design frequency."""
        return len(self.frequencies_hz) // 2

    @property
    def frequency_hz(self) -> float:
        return self.frequencies_hz[self.centre]

    @property
    def symmetric(self) -> bool:
        """Whether all is its own mirror image in x, with port 1 toward +x."""
        return all(e.x_mm == 0 and e.rotation_deg == 0 for e in self.elements)

    @property
    def panel(self) -> bool:
        return len({element.x_mm for element in self.elements}) > 1

    def quarter_turn(self) -> list[int] | None:
        """The element that each becomes when all is turned 90° counter-clockwise.

        None unless that leaves the metal as it was.
        """
        if self.ground and self.ground.width_mm != self.ground.length_mm:
            return None

        def turned(e: Element, quarters: int) -> Element:
            place = complex(e.x_mm, e.y_mm) * 1j**quarters
            x, y = round(place.real, 4), round(place.imag, 4)
            turn = (e.rotation_deg + 90 * quarters) % 360
            return replace(e, id="", x_mm=x, y_mm=y, rotation_deg=turn)

        before, after = ([turned(e, n) for e in self.elements] for n in (0, 1))
        if any(element not in before for element in after):
            return None
        return [before.index(element) for element in after]

    @property
    def folded(self) -> list[Folded]:
        return [element for element in self.elements if isinstance(element, Folded)]

    @property
    def standoffs(self) -> list[Standoffs]:
        return [element for element in self.elements if isinstance(element, Standoffs)]


SIZE_COLUMNS = {field.name for field in fields(Folded)} - {
    "id",
    "x_mm",
    "y_mm",
    "rotation_deg",
    "post_centres_mm",
}
TABLE_COLUMNS = SIZE_COLUMNS | {
    "frequency_ghz",
    "impedance_ohm",
    "posts",
    "post_permittivity",
}


def read_element(data: dict[str, Any]) -> Element:
    if "foot" not in data:
        return Folded(**data)
    land, board = data["foot"].get("land"), data.get("board")
    foot = Foot(**data["foot"] | {"land": land and Land(**land)})
    parts: dict[str, Any] = {"foot": foot, "board": board and Board(**board)}
    return Standoffs(**data | parts)


def read_json(path: Path) -> Model:
    """Reads the model.json of a package."""
    data = json.loads(path.read_text(encoding="utf-8"))
    ground = data.get("ground")
    return Model(
        tuple(data["frequencies_hz"]),
        tuple(read_element(element) for element in data["elements"]),
        data["impedance_ohm"],
        data["input_port"],
        data["post_permittivity"],
        Ground(**ground) if ground else None,
        tuple(Block(**block) for block in data["feed"]),
    )


def read_table(path: Path, case: str | None) -> Model:
    """Reads one case of a table for `anserlin simulate`, at its middle frequency."""
    with path.open(encoding="utf-8-sig", newline="") as text:
        rows = list(csv.DictReader(text))
    names = list(dict.fromkeys(row.get("case", "E1") for row in rows))
    name = case or (names[0] if names else "E1")
    rows = [row for row in rows if row.get("case", "E1") == name]
    if not rows:
        raise ValueError(f"it has no case {name}; choose from {', '.join(names)}")
    row = sorted(rows, key=lambda row: float(row["frequency_ghz"]))[len(rows) // 2]
    if row.get("standoff_deg"):
        raise ValueError("a standoff element needs the model.json of its package")
    unknown = row.keys() - TABLE_COLUMNS - {"case"}
    if unknown:
        print("Not used:", ", ".join(sorted(map(str, unknown))), file=sys.stderr)
    given = {key: float(row[key]) for key in TABLE_COLUMNS if row.get(key)}
    sizes = {key: given[key] for key in given.keys() & SIZE_COLUMNS}
    element = Folded(id=name, post_centres_mm=(), **sizes)
    return Model(
        tuple(given["frequency_ghz"] * 1e9 * np.linspace(0.85, 1.15, 21)),
        (with_posts(element, round(given.get("posts", 0))),),
        given.get("impedance_ohm", 50),
        post_permittivity=given.get("post_permittivity", NYLON_PERMITTIVITY),
    )


def with_posts(element: Element, count: int) -> Element:
    """Posts on the mean radius, each in the middle of an equal share of the sector."""
    radius = element.mean_radius_mm
    sector_rad = math.radians(element.sector_deg)
    azimuths = [
        element.edge_azimuth_rad + sector_rad * (n + 0.5) / count for n in range(count)
    ]
    centres = [(radius * math.cos(a), radius * math.sin(a)) for a in azimuths]
    return replace(element, post_centres_mm=tuple(centres))
