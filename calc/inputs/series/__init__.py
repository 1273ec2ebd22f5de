"""Time series as statistical offices, central banks and price sites deliver them.

`blocks` finds the tables side by side, `parts` those under one another, `layout` their columns, `choice` the
column that is meant, and `reading` its values.
"""
