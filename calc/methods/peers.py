"""The criteria for the peer group (vergelijkingsgroep) that can be measured.

Each gives the ratio to its norm, so that one or more means that it is met. Whether the activities of
a company are comparable remains a judgement, which the case records.
"""

from __future__ import annotations

from calc.formula import Domain, Range, Term, formula, well_known
from calc.formula.functions import min_over, minimum


@formula(well_known("peer_score"))
def peer_score(traded_share: Term, least_traded: Term, turnover: Term, least_turnover: Term) -> Term:
    """A peer must trade on enough days and have enough turnover; the weaker of the two decides."""
    return minimum(traded_share / least_traded, turnover / least_turnover)


@formula()
def screen_score(bid_ask_spread: Term, widest_spread: Term, peer_score: Term) -> Term:
    """The bid-ask spread has a ceiling too: its part is one at that ceiling, and two without a spread."""
    return minimum(2 - bid_ask_spread / widest_spread, peer_score)


@formula(well_known("weakest_peer", range=Range(minimum=1)))
def weakest_peer(peer_score: Term, over: Domain) -> Term:
    """The lowest score in the group. Its range stops the build if a peer that fails was admitted."""
    return min_over(over, peer_score)


@formula(well_known("group_score"))
def group_score(group_size: Term, least_size: Term) -> Term:
    """The size is an aim and not a condition: ACM has preferred eight good peers to ten lesser ones."""
    return group_size / least_size
