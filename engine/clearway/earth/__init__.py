"""Geodesy, paths and areas on WGS-84, in metres and degrees. It knows nothing of rules."""
