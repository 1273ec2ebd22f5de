"""A tree written out for a reader: as LaTeX, as a line of text or as HTML."""
