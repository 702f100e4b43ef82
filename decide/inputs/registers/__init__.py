"""Public registers of plants, and which of their plants belong to which category."""
