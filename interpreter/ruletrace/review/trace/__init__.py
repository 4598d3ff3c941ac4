"""Whether each paragraph is encoded, proven, and true to its official text."""
