"""What the data say of a source and a pollutant, each fact with its evidence."""
