"""Case files, tables and time series, read into validated values."""
