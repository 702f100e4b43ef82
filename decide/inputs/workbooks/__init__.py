"""The sheets of .xlsx, .xls and .ods files, with what their formats show: errors, per cent, raised and struck text."""
