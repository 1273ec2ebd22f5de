"""Questions a reviewer asks of a case: check, explain, sensitivity, compare."""
