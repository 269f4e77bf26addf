from pathlib import Path

from PIL.PngImagePlugin import PngImageFile

from lutlab.files import PathLike, read_bytes
from lutlab.imaging.codecs import pillow
from lutlab.imaging.picture import Picture


def read_size(path: PathLike) -> tuple[int, int]:
    return pillow.size(path, PngImageFile)


def read(path: PathLike) -> Picture:
    if read_bytes(path, 25)[24:] == b"\x10":
        from lutlab.imaging.codecs import oiio

        return oiio.read(path)
    with pillow.opened(path, PngImageFile) as image:
        return Picture(*pillow.decode(image))


def write(picture: Picture, path: Path) -> tuple[str, ...]:
    if picture.stored.itemsize == 2:
        from lutlab.imaging.codecs import oiio

        return oiio.write(picture, path)
    pillow.to_image(picture).save(path, "png")
    return ()
