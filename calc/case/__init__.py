"""A case folder joined with the methods into a computed model."""
