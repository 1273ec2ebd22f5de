"""The x-factor of the regional gas operators, from their costs and volumes to their allowed revenue.

Numbers in parentheses are those of Bijlage 1 to the NMa's method decision for 2011-2013. The years are
settings: `base_year` is the last year before the period, so the latest data is of `base_year - 1`.
"""
