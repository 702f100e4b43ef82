"""From activity to emissions: strata, their facts, the route through the tree, and the method of its leaf."""
