"""The files of figures that a reader can download."""
