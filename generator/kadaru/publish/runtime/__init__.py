"""What the browser needs to run the engine: Pyodide, a standard library and our code."""
