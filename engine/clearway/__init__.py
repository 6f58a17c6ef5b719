"""Clearway: obstacle clearance criteria as rules."""
