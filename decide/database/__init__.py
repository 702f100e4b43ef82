"""The EEA factor database, read into the same chapters, tables and factors as the shipped rules."""
