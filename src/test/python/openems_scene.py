"""Lays an exported model on the grid without running it, and says what it finds."""

import json
import sys
from pathlib import Path

import numpy as np

folder = Path(sys.argv[1])
sys.path.insert(0, str(folder))
import model  # noqa: E402
import results  # noqa: E402
import scene  # noqa: E402

array = model.read_json(folder / "model.json")
GRIDS = [(2, False), (1, False), (1, True)]


def cells_in_gap(cell, fine_launch):
    heights = scene.make_grid(array, cell, fine_launch)[2]
    return int(((heights > 0) & (heights <= array.elements[0].tip_height_mm)).sum())


def joined_to_sector(element, cell, fine_launch):
    """Whether metal leads from the top of the port up to the sector's height."""
    grid = scene.make_grid(array, cell, fine_launch)
    port = scene.probe_box(element, grid)
    fin = scene.fin_boxes(element, grid, cell)
    fin = [box for box in fin if box[0][2] >= port[1][2]]
    corners = np.sort(np.array(fin + list(scene.solder(port, fin))), axis=1)
    low, high = corners[:, 0], corners[:, 1]
    top = np.array(port[1])
    reached = ((low <= top) & (top <= high)).all(axis=1)
    touch = ((low[:, None] <= high) & (low <= high[:, None])).all(axis=2)
    for _ in corners:
        reached = touch[reached].any(axis=0)
    return bool(high[reached, 2].max() > element.height_mm - cell / 2)


# With elements that are matched lines of the stated S21, each is fed at its due phase.
passes = [10 ** (float(db) / 20) for db in sys.argv[2::2]] * np.exp(
    1j * np.radians([float(deg) for deg in sys.argv[3::2]])
)
s = np.kron(np.diag(passes), [[0, 1], [1, 0]])
waves, _ = results.feed(array, s, array.centre)
print(
    json.dumps(
        {
            "joined": [joined_to_sector(e, *g) for e in array.elements for g in GRIDS],
            "cells_in_gap": [cells_in_gap(*g) for g in GRIDS],
            "fed_deg": list(np.angle(waves[array.input_port - 1 :: 2], deg=True)),
            "probes": [list(element.probe()) for element in array.elements],
        }
    )
)
