"""Puts point sources in place of openEMS, and prints what the script makes of a panel.

Usage: openems_panel.py FOLDER S21_DB S21_DEG
"""

import json
import sys
from pathlib import Path

import numpy as np

folder = Path(sys.argv[1])
sys.path.insert(0, str(folder))
import model  # noqa: E402
import results  # noqa: E402
import run  # noqa: E402

array = model.read_json(folder / "model.json")
s21 = 10 ** (float(sys.argv[2]) / 20) * np.exp(1j * np.radians(float(sys.argv[3])))
driven_ports = []


def point_source(array, grid, options, driven):
    """Unit gain all round: right-handed from port 1, and left-handed from port 2."""
    driven_ports.append(driven)
    element = array.elements[driven // 2]
    turn = np.radians(element.rotation_deg)
    own = np.array([1, 1j if driven % 2 else -1j]) / np.sqrt(2)
    turned = [[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]] @ own
    phi = np.radians(run.cuts_deg(array))[:, None]
    nearer_mm = (element.x_mm * np.cos(phi) + element.y_mm * np.sin(phi)) * np.sin(
        np.radians(results.ANGLES_DEG)
    )
    lead = 2 * np.pi * nearer_mm * array.frequency_hz / model.LIGHT_SPEED_MM_PER_S
    ports = np.eye(2 * len(array.elements), dtype=complex)
    over_band = np.ones((len(array.frequencies_hz), 1))
    return results.Run(
        over_band * ports[driven],
        over_band * ports[driven ^ 1] * s21,
        np.exp(1j * lead)[:, None] * turned[:, None],
    )


def figures(*flags):
    driven_ports.clear()
    options = run.make_parser().parse_args(["--far-field", *flags])
    summary = results.summarise(array, run.run_all(array, None, options))
    return summary["far_field"] | {"runs": len(driven_ports)}


run.run_port = point_source
keep = f"--keep={folder}"
print(json.dumps([figures("--no-symmetry"), figures(keep), figures(keep)]))
