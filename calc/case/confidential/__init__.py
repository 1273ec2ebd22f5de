"""The public version of a case, which lacks what `calc.case.disclosure` finds confidential."""
