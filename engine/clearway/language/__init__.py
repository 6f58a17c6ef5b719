"""The rule language: grammar, units, checker and interpreter. It knows nothing of the earth."""
