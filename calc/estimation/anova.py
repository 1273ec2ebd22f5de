"""One-way analysis of variance over series: do the groups have the same mean?"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.errors import BijlageError
from calc.estimation.rates import mean
from calc.estimation.windows import Floats
from calc.formula.chances import f_tail


@dataclass(frozen=True, slots=True)
class Anova:
    f: float
    p_value: float
    count: int


def one_way(groups: Sequence[Floats]) -> Anova:
    count = sum(map(len, groups))
    if len(groups) < 2 or count <= len(groups):
        raise BijlageError("an ANOVA needs two or more groups, and more observations than groups")
    # Measuring from one of the values keeps the digits of data with a long constant start.
    centred = [group - groups[0][0] for group in groups]
    overall = math.fsum(map(math.fsum, centred)) / count
    between = math.fsum(len(group) * (mean(group) - overall) ** 2 for group in centred)
    within = math.fsum(math.fsum((group - mean(group)) ** 2) for group in centred)
    if all(group.min() == group.max() for group in groups):
        raise BijlageError("an ANOVA needs variation within the groups, and there is none")
    freedom = (len(groups) - 1, count - len(groups))
    f = (between / freedom[0]) / (within / freedom[1])
    return Anova(f, f_tail(f, *freedom), count)
