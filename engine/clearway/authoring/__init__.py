"""Tools for those who write criteria."""
