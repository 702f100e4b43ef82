"""Anybody's Annex I workbook: its layout, its cells, and what its activity labels say."""
