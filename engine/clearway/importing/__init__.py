"""Drafts studies from published data."""
