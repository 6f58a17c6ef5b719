"""Reads a study into the records that its kind declares."""
