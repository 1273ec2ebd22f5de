"""One module per command of `bijlage`."""
