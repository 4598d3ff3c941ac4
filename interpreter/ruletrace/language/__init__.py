"""The clause language: grammar, types and compiler."""
