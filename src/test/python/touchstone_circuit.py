"""Reads a package's Touchstone files with scikit-rf, and joins the coupled ports by
cables made from design.json's lengths and by an ideal divider."""

import contextlib
import json
import sys
from pathlib import Path

import numpy as np

with contextlib.redirect_stdout(sys.stderr):
    import skrf

# Debian 12's scikit-rf uses aliases that numpy 1.24 dropped.
vars(np).update(float=float, int=int, complex=complex, bool=bool)

folder = Path(sys.argv[1])
design = json.loads((folder / "design.json").read_text(encoding="utf-8"))
parts = design["request"]["interconnect"]
files = {path.stem: skrf.Network(str(path)) for path in folder.glob("touchstone/*")}
coupled = files["coupled"]
band, ohm = coupled.frequency, design["impedance_ohm"]
cable, connector = parts["cable"], parts["connector"]
db_per_m = cable["loss_k1"] * np.sqrt(band.f / 1e9) + cable["loss_k2"] * band.f / 1e9
rad_per_m = 2 * np.pi * band.f / (skrf.c * cable["velocity_factor"])
gamma = db_per_m * np.log(10) / 20 + 1j * rad_per_m
coax = skrf.media.DefinedGammaZ0(band, z0=ohm, Z0=ohm, gamma=gamma)


def line(link):
    piece = coax.line((link["jacket_length_mm"] + link["tails_mm"]) / 1000, "m")
    delay = np.exp(-2j * np.pi * band.f * connector["pair_delay_ps"] * 1e-12)
    pair = 10 ** (-connector["pair_loss_db"] / 20) * delay
    piece.s = piece.s * pair[:, None, None] ** link["connector_pairs"]
    piece.name = link["id"]
    return piece


split = 10 ** (-parts["divider"]["excess_loss_db"] / 20) / np.sqrt(2)
matrix = split * np.array([[0, 1, 1], [1, 0, 0], [1, 0, 0]])
divider = skrf.Network(frequency=band, s=[matrix] * len(band.f), z0=ohm, name="D1")
ids = [element["id"] for element in design["elements"]]
fed = design["elements"][0]["input_port"] - 1
joins = [[(skrf.Circuit.Port(band, "port", z0=ohm), 0), (divider, 0)]]
outputs = [(divider, 1), (divider, 2)]
ends = {name: (coupled, 2 * index + 1 - fed) for index, name in enumerate(ids)}
for link in design["cables"]:
    piece = line(link)
    source = outputs.pop(0) if link["from"] == "D1" else ends.pop(link["from"])
    joins.append([source, (piece, 0)])
    joins.append([(piece, 1), (coupled, 2 * ids.index(link["to"]) + fed)])
for name, end in ends.items():
    joins.append([end, (coax.match(name="load-" + name), 0)])
match = skrf.Circuit(joins).network.s[:, 0, 0]

centre = int(np.abs(band.f - design["frequency_hz"]).argmin())
print(
    json.dumps(
        {
            "ports": {name: network.nports for name, network in files.items()},
            "port_names": coupled.port_names,
            "points": len(band.f),
            "largest_match": float(np.abs(match).max()),
            "match_error": float(np.abs(match - files["input"].s[:, 0, 0]).max()),
            "s21_db": [files[name].s_db[centre, 1, 0] for name in ids],
            "s21_deg": [files[name].s_deg[centre, 1, 0] for name in ids],
        }
    )
)
