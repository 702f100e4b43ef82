"""Formulas as data: reading them with their units checked, giving them to chapters, and working them out."""
