"""Turns a result into documents, and computes nothing."""
