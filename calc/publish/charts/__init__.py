"""Charts.

Describe one with `calc.publish.charts.kinds` (`grouped_bars`, `tornado` and `waterfall` there take ready
values), and put it on a page with `calc.publish.charts.figure.figure`.
"""
