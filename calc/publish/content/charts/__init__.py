"""Charts.

Describe one with `kinds` (`grouped_bars`, `tornado` and `waterfall` there take ready
values), and put it on a page with `placing.place_chart`.
"""
