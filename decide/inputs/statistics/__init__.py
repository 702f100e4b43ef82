"""Published statistics as activity: read their cells, place each by a mapping, and account for all of them."""
