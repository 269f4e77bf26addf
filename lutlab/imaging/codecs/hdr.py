from lutlab.imaging.codecs.oiio import read, read_size, write

__all__ = ["read", "read_size", "write"]
