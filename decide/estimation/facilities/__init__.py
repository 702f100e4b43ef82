"""Tier 3 by facility reports: what each report covers, what the plants emit, and what they leave of each stratum."""
