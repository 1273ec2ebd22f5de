"""What several test modules need."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"


def needs(available, reason):
    """Skip where something optional is absent. In CI nothing skips: there the test fails instead."""
    return pytest.mark.skipif(not available and not os.environ.get("CI"), reason=reason)


needs_shared = needs(SHARED.is_dir(), "the folder ../shared with reference data is absent")


def bijlage(*words, cwd=ROOT, env=None):
    """Run the command line as a user would."""
    return subprocess.run(
        [sys.executable, "-m", "calc", *map(str, words)],
        cwd=cwd,
        env={**os.environ, "PYTHONPATH": str(ROOT), "PYTHONIOENCODING": "utf-8", **(env or {})},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
