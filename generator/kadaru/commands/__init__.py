"""One module a command. Each turns arguments into calls, and results into output."""
