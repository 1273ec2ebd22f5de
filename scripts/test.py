#!/usr/bin/env python3
"""Set up .venv and run the tests. Arguments go to pytest."""

import sys

import environment

if __name__ == "__main__":
    environment.prepare("requirements-test.txt")
    sys.exit(environment.run("-m", "pytest", *sys.argv[1:], cwd=environment.ROOT))
