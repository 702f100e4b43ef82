"""From a project to its figures: sources, facts, and one module for each kind of tree leaf."""
