"""Prints a board's footprints and their turns as JSON. Usage: kicad_pasted.py BOARD"""

import json
import sys

import pcbnew

from kicad_read import Point, describe_footprint, position


def describe(footprint):
    origin = Point(0, 0)
    marks = [
        position(item.GetPosition(), origin)
        for item in footprint.GraphicalItems()
        if isinstance(item, pcbnew.PCB_TEXT) and item.GetText() == "IN"
    ]
    return {
        **describe_footprint(footprint, origin),
        "turn": footprint.GetOrientationDegrees(),
        "in": marks[0] if marks else None,
        "board_only": footprint.IsBoardOnly(),
    }


board = pcbnew.LoadBoard(sys.argv[1])
print(json.dumps({f.GetReference(): describe(f) for f in board.GetFootprints()}))
