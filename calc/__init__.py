"""Bijlage. `calc.api` is its public API; every other module is private."""

__version__ = "0.1.0"
