"""The national table, which key categories are ranked from."""
