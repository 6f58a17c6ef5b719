"""Finds rulesets, reads their files and resolves what they inherit."""
