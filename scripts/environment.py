"""Makes the virtual environment that build.py and test.py run in. It needs the standard library only."""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST = (3, 11)


def prepare(requirements: str) -> None:
    """Install the pinned versions and Bijlage itself in .venv, unless that was done before."""
    if sys.version_info < OLDEST:
        _stop(f"Bijlage needs Python {OLDEST[0]}.{OLDEST[1]} or later; this is {sys.version.split()[0]}")
    if not _works():
        print("Making a virtual environment in .venv", flush=True)
        if subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]) != 0:
            _stop("cannot make a virtual environment; on Debian or Ubuntu: sudo apt-get install python3-venv")
    # The folder is part of it, since a moved checkout would go on running the code in its old place.
    wanted = b"".join(
        [(ROOT / requirements).read_bytes(), (ROOT / "pyproject.toml").read_bytes(), bytes(ROOT)]
    )
    digest = hashlib.sha256(wanted).hexdigest()
    stamp = VENV / f"installed-{requirements}"
    if stamp.is_file() and stamp.read_text(encoding="ascii") == digest:
        return
    print(f"Installing the versions in {requirements}; the first time takes a minute or two", flush=True)
    _pip("--requirement", requirements)
    _pip("--no-deps", "--no-build-isolation", "--editable", ".")
    # Python 3.11 reads these in the locale's encoding, so an accent in the folder's name could stop it.
    for link in VENV.glob("**/site-packages/*bijlage*.pth"):
        link.write_text(f"{os.path.relpath(ROOT, link.parent)}\n", encoding="ascii")
    stamp.write_text(digest, encoding="ascii")


def run(*arguments: str, cwd: Path | None = None) -> int:
    """Run the environment's Python, and give its exit status."""
    with subprocess.Popen([str(PYTHON), *arguments], cwd=cwd) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:  # it got the Ctrl-C too, and is cleaning up
                continue


def _works() -> bool:
    try:
        return subprocess.run([str(PYTHON), "-c", "import pip"], capture_output=True).returncode == 0
    except OSError:
        return False


def _pip(*arguments: str) -> None:
    """Run pip. Show the packages that it fetches, and the rest of its output only if it fails."""
    command = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", *arguments]
    output = []
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as pip:
        for line in pip.stdout or ():
            output.append(line)
            if line.startswith("Collecting "):
                print(" ", line.split()[1], flush=True)
            elif line.startswith("Installing collected") and "," in line:
                print("  unpacking", flush=True)
    if pip.returncode != 0:
        print("".join(output[-40:]), file=sys.stderr)
        _stop("pip could not install the dependencies; its message is above")


def _stop(cause: str) -> None:
    print(f"error: {cause}", file=sys.stderr)
    raise SystemExit(2)
