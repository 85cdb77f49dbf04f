"""kadaru-signlist."""
