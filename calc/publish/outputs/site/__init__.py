"""The website: Material's theme around the rendered pages, and the derivations."""
