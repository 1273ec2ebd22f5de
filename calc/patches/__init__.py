"""Where we work around a library or reach into it: a module per library, each patch with its reason."""
