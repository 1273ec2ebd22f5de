"""Runs commands in forks of a Python that has loaded its libraries, fonts and templates already.

Loading those takes several times as long as building a small project. A fork is still a process of its own,
with its own folder, output and exit status, and no command sees what an earlier one did.

Each line on standard input asks for a command, and is answered with its exit status.
"""

import gc
import importlib
import io
import json
import multiprocessing
import os
import runpy
import sys
import tempfile
from contextlib import redirect_stdout
from multiprocessing import forkserver
from multiprocessing.context import ForkServerProcess
from pathlib import Path

from calc import cli
from tests.support import tiny_project

CHAPTER = '# T\n\n{{ formula("cost_of_equity") }}\n\n{{ chart("tree", "cost_of_equity", title="T") }}\n'
FOR_PRINTING = ["tests.warm", "calc.publish.build.workers", "calc.publish.outputs.pdf.printing"]


def warm_up():
    forkserver.set_forkserver_preload(FOR_PRINTING)
    forkserver.ensure_running()
    with tempfile.TemporaryDirectory() as folder, redirect_stdout(io.StringIO()):
        project = tiny_project(Path(folder), {"docs/klein/index.md": CHAPTER})
        cli.main(["build", str(project), "--no-pdf", "--no-cache"])
    for name in ("pandas", "mkdocs.__main__", *(f"calc.commands.{command}" for command in cli.COMMANDS)):
        importlib.import_module(name)
    del sys.modules["mkdocs.__main__"]  # which is run anew
    gc.freeze()


def write_to(files):
    for stream, file in zip((sys.stdout, sys.stderr), files, strict=True):
        with Path(file).open("ab") as opened:
            os.dup2(opened.fileno(), stream.fileno())


class PdfWorker(ForkServerProcess):
    """A build starts its workers from threads, where a fork is not safe. So another process forks them."""

    def run(self):
        write_to(self.output)
        super().run()


def become(module, words, cwd, environment, output):
    def worker(**options):
        process = PdfWorker(**options)
        process.output = output
        return process

    multiprocessing.get_context("spawn").Process = worker
    forkserver._forkserver.ensure_running = lambda: None  # it runs, but only its parent can tell
    write_to(output)
    os.dup2(os.open(os.devnull, os.O_RDONLY), sys.stdin.fileno())
    os.environ.clear()
    os.environ.update(environment)
    os.chdir(cwd)
    sys.path[0], sys.argv[1:] = cwd, words
    try:
        runpy.run_module(module, run_name="__main__", alter_sys=True)
    except SystemExit as ending:
        if not isinstance(ending.code, int):
            raise
        sys.stdout.flush()
        os._exit(ending.code)  # clearing the modules away would take as long as a small command
    sys.exit()


def serve():
    warm_up()
    for line in sys.stdin:
        if child := os.fork():
            print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
        else:
            become(*json.loads(line))
