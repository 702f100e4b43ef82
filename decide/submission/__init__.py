"""Computed and reported figures made into the one table that checks, analyses, the record and the documents read."""
