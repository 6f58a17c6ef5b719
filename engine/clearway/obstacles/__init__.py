"""Terrain, obstacle sets and the search for the one that controls."""
