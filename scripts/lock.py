#!/usr/bin/env python3
"""Pin the dependencies of pyproject.toml in the requirements files. It needs uv.

Versions that are pinned already stay, unless you pass --upgrade.
"""

import subprocess
import sys

from environment import OLDEST, ROOT

if __name__ == "__main__":
    command = [
        "uv",
        "pip",
        "compile",
        "pyproject.toml",
        "--universal",
        "--no-header",
        "--no-annotate",
        "--quiet",
    ]
    command += ["--python-version", ".".join(map(str, OLDEST)), "--output-file"]
    subprocess.run(
        [*command, "requirements-test.txt", "--group", "test", "--all-extras", *sys.argv[1:]],
        cwd=ROOT,
        check=True,
    )
    for group, file in (("install", "requirements.txt"), ("benchmark", "requirements-benchmark.txt")):
        subprocess.run(
            [*command, file, "--group", group, "--constraints", "requirements-test.txt"], cwd=ROOT, check=True
        )
