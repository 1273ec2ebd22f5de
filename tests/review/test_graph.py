import pytest

from calc.formula import NUMBER, UNKNOWN, Equation, Quantity
from calc.formula.cells import Cell, Use
from calc.review.graph import Graph


def test_two_equations_on_the_same_fixed_figures_keep_their_own_roots():
    quantity = Quantity("figure", "Figure", "f", NUMBER)
    half = Cell(quantity, (), 0.5)
    graph = Graph()
    graph.add(half)
    # The first root is a number that the graph has already, so it adds no node.
    roots = [graph.values[graph.term(Equation(times * UNKNOWN, Use(half)))] for times in (1, 2)]
    assert roots == pytest.approx([0.5, 0.25])
