"""Proving rules sound: the shape and meaning of trees, the factor tables, and generated inventories."""
