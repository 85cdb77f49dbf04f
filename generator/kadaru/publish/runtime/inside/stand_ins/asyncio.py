"""Stands in for `asyncio`, which Pyodide imports in case a promise is awaited. None is."""
