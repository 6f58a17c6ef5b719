"""Applies a ruleset to a study."""
