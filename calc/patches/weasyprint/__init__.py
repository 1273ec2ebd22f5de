"""What we change in WeasyPrint, or use beyond its documented interface.

These modules are why its version has an upper bound.
"""
