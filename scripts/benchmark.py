#!/usr/bin/env python3
"""Set up .venv and measure Bijlage against its targets. It needs Unix; --help lists the options."""

import sys

import environment

if __name__ == "__main__":
    environment.prepare("requirements-benchmark.txt")
    sys.exit(environment.run("-m", "scripts.benchmarks", *sys.argv[1:], cwd=environment.ROOT))
