"""The regulation, as formulas. No I/O and no HTML."""
