"""The measurements of scripts/benchmark.py; docs/manual/performance.md gives method and results."""
