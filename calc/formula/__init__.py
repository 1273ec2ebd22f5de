"""Quantities, expressions and what derives from them. Knows no regulation."""
