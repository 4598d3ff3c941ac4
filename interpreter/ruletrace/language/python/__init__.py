"""A typed tree in; code objects out. Only this folder knows the syntax of Python."""
