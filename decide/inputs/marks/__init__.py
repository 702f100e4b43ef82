"""What python-calamine does not tell of a workbook: error cells, per-cent formats and merged cells."""
