# data/wacc-2027/formulas.py
from calc.api import PERCENT, Quantity, Term, formula


@formula(Quantity("asymmetric_premium", "Opslag asymmetrisch risico", r"r_{\text{asym}}", PERCENT))
def asymmetric_premium(loss_chance: Term, loss_share: Term) -> Term:
    return loss_chance * loss_share
