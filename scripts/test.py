#!/usr/bin/env python3
"""Set up .venv and run the tests. Arguments go to pytest."""

import os
import sys

import environment

ON_ALL_CORES = ("--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal")  # a later -n0 undoes it

if __name__ == "__main__":
    environment.prepare("requirements-test.txt")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process that a test starts compiles the package
    sys.exit(environment.run("-m", "pytest", *ON_ALL_CORES, *sys.argv[1:], cwd=environment.ROOT))
