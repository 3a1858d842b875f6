"""What is simulated, as data. Lengths are in millimetres; the ground's top is z = 0."""

import csv
import json
import math
import sys
from dataclasses import dataclass, fields, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
NYLON_PERMITTIVITY = 3.1


@dataclass(frozen=True)
class Element:
    """An annular sector with its gap toward -y, and two fins. Port 1 is at x > 0."""

    id: str
    outer_radius_mm: float
    inner_radius_mm: float
    height_mm: float
    sector_deg: float
    fin_length_mm: float
    tip_width_mm: float
    tip_height_mm: float
    probe_width_mm: float
    thickness_mm: float = 0
    y_mm: float = 0
    post_diameter_mm: float = 0
    post_centres_mm: tuple[tuple[float, float], ...] = ()

    @property
    def edge_azimuth_rad(self) -> float:
        """Where the sector starts, at port 1."""
        return math.radians((360 - self.sector_deg) / 2 - 90)

    def fin_frame(self) -> tuple[Reals, Reals, Reals]:
        """Port 1's fin from above: the middle of its base, its run, and across it."""
        azimuth = self.edge_azimuth_rad
        across = np.array([math.cos(azimuth), math.sin(azimuth)])
        base = across * (self.outer_radius_mm + self.inner_radius_mm) / 2
        return base + [0, self.y_mm], np.array([across[1], -across[0]]), across

    def probe(self) -> Reals:
        """Port 1's position; port 2 is its mirror image in x."""
        base, run, _ = self.fin_frame()
        return base + run * self.fin_length_mm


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
    """Elements along the y axis, on a ground that is infinite if None."""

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


SIZE_COLUMNS = {field.name for field in fields(Element)} - {
    "id",
    "y_mm",
    "post_centres_mm",
}
TABLE_COLUMNS = SIZE_COLUMNS | {
    "frequency_ghz",
    "impedance_ohm",
    "posts",
    "post_permittivity",
}


def read_json(path: Path) -> Model:
    """Reads the model.json of a package."""
    data = json.loads(path.read_text(encoding="utf-8"))
    ground = data.get("ground")
    return Model(
        tuple(data["frequencies_hz"]),
        tuple(Element(**element) for element in data["elements"]),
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
    unknown = row.keys() - TABLE_COLUMNS - {"case"}
    if unknown:
        print("Not used:", ", ".join(sorted(map(str, unknown))), file=sys.stderr)
    given = {key: float(row[key]) for key in TABLE_COLUMNS if row.get(key)}
    sizes = {key: given[key] for key in given.keys() & SIZE_COLUMNS}
    element = Element(name, post_centres_mm=(), **sizes)
    return Model(
        tuple(given["frequency_ghz"] * 1e9 * np.linspace(0.85, 1.15, 21)),
        (with_posts(element, round(given.get("posts", 0))),),
        given.get("impedance_ohm", 50),
        post_permittivity=given.get("post_permittivity", NYLON_PERMITTIVITY),
    )


def with_posts(element: Element, count: int) -> Element:
    """Posts on the mean radius, each in the middle of an equal share of the sector."""
    radius = (element.outer_radius_mm + element.inner_radius_mm) / 2
    sector_rad = math.radians(element.sector_deg)
    azimuths = [
        element.edge_azimuth_rad + sector_rad * (n + 0.5) / count for n in range(count)
    ]
    centres = [(radius * math.cos(a), radius * math.sin(a)) for a in azimuths]
    return replace(element, post_centres_mm=tuple(centres))
