"""Prints scikit-rf's figures for microstrip lines, as JSON.

Each argument is PERMITTIVITY,LOSS_TANGENT,HEIGHT,COPPER,WIDTH,GHZ, in millimetres.
Release 0.15.4 mixes units in its correction for the strip's thickness, which is
right only for a laminate one metre high. So each line is scaled to that size.
Its impedance also counts that correction twice; "once_ohm" undoes this.
"""

import json
import sys

import numpy as np
import skrf
from skrf.media.mline import ZL1, MLine


def figures(permittivity, loss_tangent, height, copper, width, ghz):
    scale = 1000 / height
    line = MLine(
        skrf.Frequency(ghz / scale, ghz / scale, 1, "ghz"),
        w=width / height,
        h=1.0,
        t=copper / height,
        ep_r=permittivity,
        tand=loss_tangent,
        rho=scale / 58e6,
        rough=2e-6 * scale,
        diel="frequencyinvariant",
        disp="kirschningjansen",
    )
    nepers_per_mm = (line.alpha_conductor + line.alpha_dielectric) * scale / 1000
    twice = ZL1(line.w + line.delta_wr[0], 1) / ZL1(line.w + line.delta_w1, 1)
    return {
        "ohm": line.Z0_f[0].real,
        "once_ohm": line.Z0_f[0].real / twice,
        "permittivity": line.ep_reff_f[0].real,
        "db_per_mm": nepers_per_mm[0].real * 20 / np.log(10),
    }


if __name__ == "__main__":
    print(json.dumps([figures(*map(float, row.split(","))) for row in sys.argv[1:]]))
