"""The theme around the rendered pages, and the live preview."""
