from pathlib import Path

from PIL.WebPImagePlugin import WebPImageFile

from lutlab.files import PathLike
from lutlab.imaging.codecs import pillow
from lutlab.imaging.picture import Picture


def read_size(path: PathLike) -> tuple[int, int]:
    return pillow.size(path, WebPImageFile)


def read(path: PathLike) -> Picture:
    with pillow.opened(path, WebPImageFile) as image:
        return Picture(*pillow.decode(image))


def write(picture: Picture, path: Path) -> tuple[str, ...]:
    pillow.to_image(picture).save(path, "webp")
    return ()
