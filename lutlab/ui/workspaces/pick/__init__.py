"""The Pick workspace: a display color in ACES and video spaces."""
