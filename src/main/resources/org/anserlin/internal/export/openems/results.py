"""Joins the runs by the array's feed, and turns waves and fields into figures."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from model import Complexes, Model

ANGLES_DEG = np.arange(-180.0, 180.5, 1)


@dataclass(frozen=True)
class Run:
    """The response to a unit wave into one port.

    `waves` leave the ports and `incident` enter them, by frequency and port; a port
    that is not quite matched sends a little back.
    `field` is the far field at the design frequency, scaled so that its square is the
    realised gain, by cut, component (Ludwig's x and y) and angle from z. The cuts are
    even in number, and spread evenly over half a turn from the xz plane.
    """

    incident: Complexes
    waves: Complexes
    field: Complexes | None

    def mirrored(self) -> "Run":
        """The run for the same element's other port."""
        other = np.arange(self.waves.shape[1]) ^ 1
        incident, waves = self.incident[:, other], self.waves[:, other]
        if self.field is None:
            return Run(incident, waves, None)
        field = np.concatenate([self.field[:1, :, ::-1], self.field[:0:-1]])
        return Run(incident, waves, field * np.array([-1, 1])[:, None])

    def turned(self, ports: list[int]) -> "Run":
        """The run a quarter turn counter-clockwise; each port becomes `ports[port]`."""
        source = np.argsort(ports)
        incident, waves = self.incident[:, source], self.waves[:, source]
        if self.field is None:
            return Run(incident, waves, None)
        first, second = np.split(self.field, 2)
        field = np.concatenate([second[..., ::-1], first])
        return Run(incident, waves, np.stack([-field[:, 1], field[:, 0]], axis=1))


def decibels(wave: complex) -> float:
    return round(20 * math.log10(max(abs(wave), 1e-10)), 3)


def degrees(wave: complex) -> float:
    return round(float(np.angle(wave, deg=True)), 2)


def feed(model: Model, s: Complexes, index: int) -> tuple[Complexes, complex]:
    """The waves into the elements, and the reflection, for a unit wave into J1."""
    nodes = [f"{element.id}:{port}" for element in model.elements for port in (1, 2)]
    size = len(nodes) + sum(len(block.nodes) for block in model.feed)
    whole = np.zeros((size, size), complex)
    whole[: len(s), : len(s)] = s
    for block in model.feed:
        ports = slice(len(nodes), len(nodes) + len(block.nodes))
        matrix = np.array(block.s[index], float).view(complex)
        whole[ports, ports] = matrix.reshape(len(block.nodes), -1)
        nodes += block.nodes
    names = np.array(nodes)
    joins = (names[:, None] == names) - np.eye(size)
    drive = (names == "J1").astype(complex)
    waves = np.linalg.solve(np.eye(size) - joins @ whole, drive).astype(complex)
    return waves[: len(s)], complex(drive @ whole @ waves)


def toward(field: Complexes, sines: Complexes) -> Complexes:
    """The field by component and direction, each given as x + jy of its unit vector.

    It is periodic in both angles, so its Fourier series fills in between the cuts.
    """
    whole = np.concatenate([field, field[..., ::-1]])[..., :-1]
    series = np.fft.fft2(whole, axes=(0, 2), norm="forward")
    round_z, from_z = (np.fft.fftfreq(n, 1 / n) for n in whole.shape[::2])
    by_phi = np.exp(1j * np.outer(np.angle(sines), round_z))
    by_theta = np.exp(1j * np.outer(np.arcsin(np.abs(sines)) + math.pi, from_z))
    found: Complexes = np.einsum(
        "dm,mcn,dn->cd", by_phi, series, by_theta, optimize=True
    )
    return found


def peak_sines(field: Complexes) -> complex:
    """Where the first component is strongest in the front half, on ever finer grids."""
    steps = np.linspace(-1, 1, 81)
    square = (steps + 1j * steps[:, None]).ravel()
    best = 0j
    for reach in (1, 0.03, 0.001):
        sines = best + reach * square
        sines = sines[np.abs(sines) <= 1]
        best = sines[np.abs(toward(field, sines)[0]).argmax()]
    return best


def far_field(model: Model, field: Complexes) -> dict[str, Any]:
    """Figures at the beam's peak, and the xz and yz cuts.

    A line's peak is sought in the yz cut, and one element's is taken at broadside.
    """
    right = (field[:, 0] + 1j * field[:, 1]) / math.sqrt(2)
    left = (field[:, 0] - 1j * field[:, 1]) / math.sqrt(2)
    co, cross = (right, left) if model.input_port == 1 else (-left, right)
    front = np.abs(ANGLES_DEG) <= 90
    is_right = np.abs(right[:, front]).max() > np.abs(left[:, front]).max()
    figures: dict[str, Any] = {"hand": "RHCP" if is_right else "LHCP"}
    both = np.stack([co, cross], axis=1)
    yz, peak = len(field) // 2, len(ANGLES_DEG) // 2
    if model.panel:
        sines = peak_sines(both)
        ahead = toward(both, np.array([sines]))[:, 0]
        for key, sine in (("pointing_deg", sines.imag), ("pointing_x_deg", sines.real)):
            figures[key] = round(math.degrees(math.asin(sine)), 2)
    else:
        if len(model.elements) > 1:
            peak = int((np.abs(co[yz]) * front).argmax())
        ahead = both[yz, :, peak]
        figures["pointing_deg"] = ANGLES_DEG[peak]
    wanted, unwanted = np.abs(ahead)
    figures |= {
        "gain_dbic": decibels(wanted),
        "radiated_phase_deg": degrees(ahead[0]),
        "axial_ratio_db": decibels((wanted + unwanted) / (wanted - unwanted)),
        "cross_polar_deg": degrees(ahead[1] / ahead[0]),
    }
    if model.ground:
        behind = np.linalg.norm(field[yz, :, (peak + 180) % 360])
        figures["front_to_back_db"] = decibels(float(np.linalg.norm(ahead) / behind))
    shown = np.full_like(front, True) if model.ground else front
    figures["angle_deg"] = list(ANGLES_DEG[shown])
    for cut, plane in ((0, "xz"), (yz, "yz")):
        figures[f"{plane}_co_dbic"] = [decibels(wave) for wave in co[cut, shown]]
        figures[f"{plane}_cross_dbic"] = [decibels(wave) for wave in cross[cut, shown]]
    return figures


def summarise(model: Model, runs: list[Run]) -> dict[str, Any]:
    """`runs` drive each port in turn."""
    rows, drives = [], []
    for index, frequency_hz in enumerate(model.frequencies_hz):
        per_wave = np.linalg.inv(np.array([run.incident[index] for run in runs]).T)
        s: Complexes = np.dot(np.array([run.waves[index] for run in runs]).T, per_wave)
        if model.feed:
            waves, reflection = feed(model, s, index)
            named = {"s11": reflection}
        else:
            waves = np.eye(2, dtype=complex)[model.input_port - 1]
            named = {"s11": s[0, 0], "s21": s[1, 0]}
        drives.append(per_wave @ waves)
        rows.append({"frequency_ghz": round(frequency_hz / 1e9, 6)})
        for name, wave in named.items():
            rows[-1] |= {f"{name}_db": decibels(wave), f"{name}_deg": degrees(wave)}
    summary: dict[str, Any] = {"at_design_frequency": rows[model.centre], "sweep": rows}
    fields = [run.field for run in runs if run.field is not None]
    if fields:
        field = np.tensordot(drives[model.centre], fields, 1)
        summary["far_field"] = far_field(model, field)
    return summary
