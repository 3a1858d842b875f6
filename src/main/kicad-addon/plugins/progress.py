"""Keeps KiCad's windows alive while the solver runs."""

from __future__ import annotations

from typing import Sequence

import wx

from . import engine

LONGEST_LINE = 70


def run(arguments: Sequence[str]) -> str:
    """As engine.run, behind a progress dialog that has a Cancel button."""
    if wx.GetApp() is None:
        return engine.run(arguments, lambda line: True)
    # The dialog keeps its first width, so the first line is padded.
    dialog = wx.ProgressDialog(
        "Anserlin",
        "Starting the field solver".ljust(2 * LONGEST_LINE),
        parent=wx.GetActiveWindow(),
        style=wx.PD_APP_MODAL | wx.PD_CAN_ABORT | wx.PD_ELAPSED_TIME,
    )
    try:
        return engine.run(
            arguments, lambda line: bool(dialog.Pulse(line[:LONGEST_LINE])[0])
        )
    finally:
        dialog.Destroy()
