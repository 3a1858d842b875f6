"""Runs the Anserlin jar. Knows nothing of KiCad."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Callable, Sequence

JAR = Path(__file__).with_name("anserlin.jar")
OLDEST_JAVA = 17
POLL_SECONDS = 0.05
INSTALL_JAVA = (
    f"Install Java {OLDEST_JAVA} or later, put it on the PATH or set JAVA_HOME, "
    "and restart KiCad."
)

# On Windows, a console would otherwise open for each run.
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)

# Called often with the latest line of progress; returns False to cancel.
Watcher = Callable[[str], bool]


class Failure(Exception):
    """Carries a message for the user."""


class Cancelled(Failure):
    """The user stopped the run."""


def run(arguments: Sequence[str], watcher: Watcher) -> str:
    """Runs a command of the jar, and returns its summary."""
    command = [find_java(), "-jar", str(JAR), *arguments]
    with tempfile.TemporaryDirectory() as folder:
        # Files, unlike pipes, can be read without blocking on every platform.
        out, err = Path(folder, "out"), Path(folder, "err")
        with out.open("wb") as stdout, err.open("wb") as stderr:
            process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=stdout,
                stderr=stderr,
                creationflags=NO_WINDOW,
            )
        try:
            while not _ends_soon(process):
                if not watcher(_text(err).rpartition("\n")[2]):
                    raise Cancelled("Cancelled.")
        finally:
            process.terminate()
            process.wait()
        if process.returncode != 0:
            raise Failure(_text(err) or f"Java ended with status {process.returncode}.")
        return _text(out)


def find_java() -> str:
    """The first Java that is new enough: JAVA_HOME's, or else the PATH's."""
    home = os.environ.get("JAVA_HOME")
    in_home = shutil.which("java", path=os.path.join(home, "bin")) if home else None
    problem = "Anserlin needs Java, and found none."
    for java in filter(None, [in_home, shutil.which("java")]):
        version = _major_version(java)
        if version >= OLDEST_JAVA:
            return java
        if version > 0:
            problem = f"{java} is Java {version}, which is too old for Anserlin."
    raise Failure(f"{problem}\n{INSTALL_JAVA}")


def _major_version(java: str) -> int:
    """0 for a program that is no Java, such as the stub that macOS ships."""
    try:
        banner = subprocess.run(
            [java, "-version"], capture_output=True, creationflags=NO_WINDOW
        ).stderr
    except OSError:
        return 0
    found = re.search(rb'version "(?:1\.)?(\d+)', banner)
    return int(found[1]) if found else 0


def _ends_soon(process: subprocess.Popen[bytes]) -> bool:
    try:
        process.wait(POLL_SECONDS)
    except subprocess.TimeoutExpired:
        return False
    return True


def _text(file: Path) -> str:
    return file.read_text(encoding="utf-8", errors="replace").strip()
