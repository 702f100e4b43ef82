"""The methods that a leaf may name for a source. None of them chooses: each takes the factor that it is named for."""
