"""Pictures: their files, and generated test scenes."""
