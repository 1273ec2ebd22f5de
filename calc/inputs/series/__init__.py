"""Time series as statistical offices, central banks and price sites deliver them.

`layout` finds the dates and the columns, `choice` the column that is meant, and `reading` its values.
"""
