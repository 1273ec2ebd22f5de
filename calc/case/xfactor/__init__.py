"""What can be wrong with the x-factor's tables."""
