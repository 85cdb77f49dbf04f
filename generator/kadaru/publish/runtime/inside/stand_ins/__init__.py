"""What takes the place of modules that Pyodide imports as it starts, and the site never uses."""
