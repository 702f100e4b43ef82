"""Key categories, uncertainty, time series and checks."""
