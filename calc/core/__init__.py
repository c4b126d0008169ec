"""What every floor shares: units, variables, formulas, checks, working, answers, errors and text."""
