#!/usr/bin/env python3
"""Set up .venv and build the site and the PDFs. Arguments go to `bijlage build`."""

import sys

import environment

if __name__ == "__main__":
    environment.prepare("requirements.txt")
    sys.exit(environment.run("-m", "calc", "build", *sys.argv[1:]))
