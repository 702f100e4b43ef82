"""Filling the gaps in activity that inventory.yaml asks for. A gap is NE, or a year with no figure at all."""
