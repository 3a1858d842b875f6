#!/usr/bin/env python3
"""Simulates one element of an Anserlin design, or the whole array, in openEMS.

Results go to standard output, and openEMS's own messages to standard error.
Metal is a perfect conductor. Lines and the divider are circuit elements.
"""

import argparse
import csv
import hashlib
import importlib
import json
import math
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import scene
from cutcells import Grid
from model import (
    LIGHT_SPEED_MM_PER_S,
    Complexes,
    Ground,
    Model,
    Reals,
    read_json,
    read_table,
)
from results import ANGLES_DEG, Run, summarise
from standoffs import foot_cell, least_feature

FREE_SPACE_OHM = 376.730313
MOST_CELLS = 200e6


def positive(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not a positive number")
    return float(text)


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add(
        "model",
        nargs="?",
        type=Path,
        default=Path(__file__).with_name("model.json"),
        help="model.json (the default), or a CSV table for `anserlin simulate`",
    )
    what = parser.add_mutually_exclusive_group().add_argument
    what("--element", metavar="ID", help="the element or case; default the first")
    what("--array", action="store_true", help="the whole array: one run an element")
    add("--cell", type=positive, metavar="MM", help="the cell size near the metal")
    ground = parser.add_mutually_exclusive_group().add_argument
    ground("--infinite-ground", action="store_true", help="as Anserlin's solver has")
    ground("--disc", type=positive, metavar="MM", help="a round ground this wide")
    add("--ideal", action="store_true", help="a sheet with no thickness and no posts")
    add("--far-field", action="store_true", help="add gain, axial ratio and cuts")
    add(
        "--decay", type=positive, default=50, metavar="DB", help="stop here; default 50"
    )
    add("--threads", type=int, default=0, help="default all")
    add("--fine-launch", action="store_true", help="quarter cells round each probe")
    add("--no-symmetry", action="store_true", help="give every port a run of its own")
    add("--keep", type=Path, metavar="FOLDER", help="keep runs here, and reuse them")
    add("--csv", action="store_true", help="print the sweep as CSV, in place of JSON")
    add("--xml", type=Path, metavar="FILE", help="only write the scene for AppCSXCAD")
    return parser


def choose_model(options: argparse.Namespace) -> Model:
    if options.model.suffix.lower() == ".csv":
        model = read_table(options.model, options.element)
    else:
        model = read_json(options.model)
    if not options.array:
        named = {element.id: element for element in model.elements}
        name = options.element or model.elements[0].id
        if name not in named:
            raise ValueError(
                f"it has no element {name}; choose from {', '.join(named)}"
            )
        model = replace(model, elements=(named[name],), feed=())
    if options.ideal:
        bare = [replace(e, thickness_mm=0, post_centres_mm=()) for e in model.elements]
        model = replace(model, elements=tuple(bare))
    if (options.disc or options.infinite_ground) and not options.array:
        model = replace(model, elements=(replace(model.elements[0], x_mm=0, y_mm=0),))
    if options.disc:
        least = 2 * max(
            math.hypot(*e.centre) + e.outer_radius_mm for e in model.elements
        )
        if options.disc < least:
            raise ValueError(f"it needs a --disc of at least {math.ceil(least)} mm")
        return replace(model, ground=Ground(True, options.disc, options.disc))
    return replace(model, ground=None) if options.infinite_ground else model


def checked_grid(model: Model, cell: float, fine_launch: bool) -> Grid:
    coarsest = min(
        min(math.dist(e.probe(1), e.probe(2)), e.height_mm) / 2 for e in model.elements
    )
    if model.standoffs:
        coarsest = min(coarsest, least_feature(model) / foot_cell(model, 1))
    if cell > coarsest:
        raise ValueError(f"it needs a --cell under {coarsest:.2f} mm")
    finest = min(element.outer_radius_mm for element in model.elements) / 1000
    if cell >= finest:
        grid = scene.make_grid(model, cell, fine_launch)
        if math.prod(map(len, grid)) <= MOST_CELLS:
            return grid
    raise ValueError("it would take over 200 million cells; raise --cell")


@contextmanager
def scratch_folder() -> Iterator[str]:
    """openEMS changes into its folder and prints to standard output: undo both."""
    home, standard_output = os.getcwd(), os.dup(1)
    os.dup2(2, 1)
    with tempfile.TemporaryDirectory(prefix="openems-") as folder:
        try:
            yield os.path.realpath(folder)
        finally:
            sys.stdout.flush()
            os.dup2(standard_output, 1)
            os.close(standard_output)
            os.chdir(home)


def new_simulation(model: Model, decay_db: float) -> Any:
    # Debian 12's bindings use aliases that numpy 1.24 dropped.
    vars(np).update(float=float, int=int, complex=complex)
    fdtd = importlib.import_module("openEMS").openEMS(
        EndCriteria=10 ** (-decay_db / 10)
    )
    fdtd.SetCSX(importlib.import_module("CSXCAD").ContinuousStructure())
    fdtd.SetGaussExcite(model.frequency_hz, 0.6 * model.frequency_hz)
    fdtd.SetMaxTime(40 / model.frequency_hz)
    return fdtd


def cuts_deg(model: Model) -> Reals:
    """The xz and yz planes. A panel has enough between for every harmonic round z."""
    if not model.panel:
        return np.array([0.0, 90.0])
    reach = max(math.hypot(*e.centre) + e.outer_radius_mm for e in model.elements)
    if model.ground:
        reach = math.hypot(model.ground.width_mm, model.ground.length_mm) / 2
    harmonics = 2 * math.pi * reach * model.frequency_hz / LIGHT_SPEED_MM_PER_S
    count = 2 * math.ceil(0.55 * harmonics + 2.5)
    return np.linspace(0, 180, count, endpoint=False)


def read_field(box: Any, folder: str, model: Model) -> Complexes:
    """Ludwig's x and y components in volts, with the phase at the elements' centre."""
    places = np.array([element.centre for element in model.elements])
    centre_m = [*(places.min(axis=0) + places.max(axis=0)) / 2e3, 0]
    far = box.CalcNF2FF(
        folder, model.frequency_hz, ANGLES_DEG, cuts_deg(model), center=centre_m
    )
    # From openEMS's own circular components, so that it is what names the hand.
    right, left = far.E_cprh[0].T, far.E_cplh[0].T
    one_metre_rad = 2e3 * math.pi * model.frequency_hz / LIGHT_SPEED_MM_PER_S
    field: Complexes = np.stack([right + left, 1j * (left - right)], axis=1)
    field *= np.exp(1j * one_metre_rad) / math.sqrt(2)
    return field


def run_port(model: Model, grid: Grid, options: argparse.Namespace, driven: int) -> Run:
    with scratch_folder() as folder:
        fdtd = new_simulation(model, options.decay)
        ports = scene.build(fdtd, model, grid, options.cell, driven)
        box = None
        if options.far_field:
            step_mm = LIGHT_SPEED_MM_PER_S / model.frequency_hz / 40
            inside = scene.ABSORBER_CELLS + 1
            start = [lines[inside] for lines in grid]
            start[2] = start[2] if model.ground else 0
            box = fdtd.CreateNF2FFBox(
                start=start,
                stop=[lines[-1 - inside] for lines in grid],
                frequency=[model.frequency_hz],
                opt_resolution=[step_mm] * 3,
            )
        fdtd.Run(folder, verbose=0, numThreads=options.threads)
        hertz = np.array(model.frequencies_hz)
        into, out = np.array([port.waves(folder, hertz) for port in ports]).T.swapaxes(
            0, 1
        )
        unit = into[:, driven, None]
        field = None
        if box is not None:
            scale = math.sqrt(4 * math.pi * model.impedance_ohm / FREE_SPACE_OHM)
            field = read_field(box, folder, model) * scale / unit[model.centre]
        return Run(into / unit, out / unit, field)


def kept_run(model: Model, grid: Grid, options: argparse.Namespace, driven: int) -> Run:
    """A run depends on the metal, but on neither the feed nor the hand."""
    if not options.keep:
        return run_port(model, grid, options, driven)
    settings = (options.cell, options.fine_launch, options.decay, options.far_field)
    key = repr((replace(model, feed=(), input_port=1), settings, driven)).encode()
    for name in ("model", "scene", "standoffs", "cutcells", "voxels", "run"):
        key += Path(__file__).with_stem(name).read_bytes()
    path = options.keep / f"{hashlib.sha256(key).hexdigest()[:16]}.npz"
    if not path.exists():
        run = run_port(model, grid, options, driven)
        unfinished = path.with_suffix(f".{os.getpid()}.npz")
        np.savez(unfinished, **{k: v for k, v in vars(run).items() if v is not None})
        unfinished.replace(path)
    with np.load(path) as kept:
        return Run(kept["incident"], kept["waves"], kept.get("field"))


def run_all(model: Model, grid: Grid, options: argparse.Namespace) -> list[Run]:
    """One run for each port, but for those that are mirrored or turned images."""
    becomes = [] if options.no_symmetry else model.quarter_turn() or []
    turned = [2 * element + side for element in becomes for side in (0, 1)]
    runs: list[Run] = []
    for port in range(2 * len(model.elements)):
        if port % 2 and model.symmetric and not options.no_symmetry:
            runs.append(runs[-1].mirrored())
        elif port in turned[:port]:
            runs.append(runs[turned.index(port)].turned(turned))
        else:
            runs.append(kept_run(model, grid, options, port))
    return runs


def main() -> None:
    parser = make_parser()
    options = parser.parse_args()
    if options.threads < 0:
        parser.error("--threads must be at least 0")
    try:
        model = choose_model(options)
        wavelength = LIGHT_SPEED_MM_PER_S / model.frequency_hz
        cells_across = 136 if model.standoffs else 272
        options.cell = options.cell or round(wavelength / cells_across, 2)
        grid = checked_grid(model, options.cell, options.fine_launch)
        if options.keep:
            options.keep.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError, KeyError, TypeError) as fault:
        parser.error(f"cannot simulate {options.model}: {fault}")
    if options.xml:
        fdtd = new_simulation(model, options.decay)
        scene.build(fdtd, model, grid, options.cell, 0, to_view=True)
        fdtd.GetCSX().Write2XML(str(options.xml))
        return
    summary = summarise(model, run_all(model, grid, options))
    if options.csv:
        table = csv.DictWriter(sys.stdout, summary["sweep"][0], lineterminator="\n")
        table.writeheader()
        table.writerows(summary["sweep"])
    else:
        cells = math.prod(map(len, grid))
        print(json.dumps({"cell_mm": options.cell, "cells": cells} | summary, indent=1))


if __name__ == "__main__":
    main()
