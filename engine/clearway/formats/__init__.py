"""Readers and writers of outside formats, one file each."""
