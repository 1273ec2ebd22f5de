#!/usr/bin/env python3
"""Set up .venv and run the tests. Arguments go to pytest."""

import sys

import environment

ON_ALL_CORES = ("--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile")  # a later -n0 undoes it

if __name__ == "__main__":
    environment.prepare("requirements-test.txt")
    sys.exit(environment.run("-m", "pytest", *ON_ALL_CORES, *sys.argv[1:], cwd=environment.ROOT))
