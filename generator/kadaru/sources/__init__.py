"""Files in, one SignList out. `load.load_signs` is the way in."""
