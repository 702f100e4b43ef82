"""What can be proven of rules without running them: the properties of trees, and the checks of tables."""
