"""Restores the action's permission to run, which KiCad 9's installer drops.

KiCad imports this whenever its board editor starts, if it has a Python interface.
"""

import os
from pathlib import Path

ACTION = Path(__file__).with_name("action.bat")

if not os.access(ACTION, os.X_OK):
    ACTION.chmod(0o755)
