"""Deep and floating-point pictures through OpenImageIO."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import OpenImageIO

from lutlab.arrays import Pixels
from lutlab.files import PathLike
from lutlab.imaging.channels import interleave, split
from lutlab.imaging.containers import check_size, damaged
from lutlab.imaging.picture import Picture


@contextmanager
def opened(path: PathLike) -> Iterator[Any]:
    config = OpenImageIO.ImageSpec()
    config.attribute("oiio:UnassociatedAlpha", 1)
    source = OpenImageIO.ImageInput.open(os.fspath(path), config)
    if source is None:
        raise damaged(path, OpenImageIO.geterror())
    try:
        check_size(path, source.spec().width, source.spec().height)
        yield source
    finally:
        source.close()


def read_size(path: PathLike) -> tuple[int, int]:
    with opened(path) as source:
        return source.spec().width, source.spec().height


def read(path: PathLike) -> Picture:
    with opened(path) as source:
        data: Pixels = source.read_image(source.spec().format)
        if data is None:
            raise damaged(path, source.geterror())
        return Picture(*split(data[..., :4]))


def write(picture: Picture, path: Path) -> tuple[str, ...]:
    data = interleave(picture)
    name = {"float16": "half", "float32": "float"}.get(data.dtype.name, data.dtype.name)
    spec = OpenImageIO.ImageSpec(data.shape[1], data.shape[0], data.shape[2], name)
    spec.attribute("oiio:UnassociatedAlpha", 1)
    out = OpenImageIO.ImageOutput.create(path.suffix[1:].lower())
    if not (out.open(os.fspath(path), spec) and out.write_image(data) and out.close()):
        raise OSError(out.geterror())
    return ()
