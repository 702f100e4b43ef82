"""Loading, walking and verifying trees; the factor catalogue."""
