"""Writing picture files."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from lutlab.errors import FileError
from lutlab.files import PathLike, replacing
from lutlab.imaging import exif, icc
from lutlab.imaging.channels import as_type
from lutlab.imaging.containers import CONTAINERS, Container, named_by
from lutlab.imaging.picture import Metadata, Picture
from lutlab.messages import tr


def write_image(picture: Picture, path: PathLike) -> tuple[str, ...]:
    """Save in the format that the suffix names, at the picture's own depth if it has that.

    The file is tagged with `picture.encoding`. Returns a note on each loss that the format forced.
    """
    container = output_container(path)
    try:
        fitted = _fitted(picture, container)
        with replacing(path) as temporary:
            notes = container.codec.write(fitted, temporary)
    except MemoryError as error:
        raise FileError(path, tr("there is not enough memory for this picture")) from error
    return (*_losses(picture, fitted, container), *notes)


def output_container(path: PathLike) -> Container:
    container = named_by(path)
    if container is None:
        suffixes = " ".join(each.suffixes[0] for each in CONTAINERS.values())
        reason = tr("the name tells no picture format; expected one of {list}", list=suffixes)
        raise FileError(path, reason)
    return container


def sample_type(picture: Picture, container: Container) -> str:
    """The type that the picture's samples will have in that format."""
    own = picture.stored.dtype.name
    return own if own in container.types else container.types[-1]


def _fitted(picture: Picture, container: Container) -> Picture:
    dtype = sample_type(picture, container)
    alpha = picture.alpha if "alpha" in container.holds else None
    return replace(
        picture,
        stored=as_type(picture.stored, dtype),
        alpha=None if alpha is None else as_type(alpha, dtype),
        metadata=_carried(picture, container),
    )


def _carried(picture: Picture, container: Container) -> Metadata:
    """The metadata that is still true, and that the format understands."""
    old = picture.metadata
    moved = old.container != container.id
    profile = old.icc if icc.is_rgb(old.icc) and not picture.retagged else b""
    if picture.encoding and not profile and (moved or picture.retagged or old.icc):
        profile = icc.build(picture.encoding)
    height, width = picture.stored.shape[:2]
    block, xmp = exif.for_saving(old.exif, old.xmp, width, height)
    if picture.retagged:
        block, xmp = exif.with_encoding(block, xmp, picture.encoding)
    kept = Metadata(timecode=old.timecode) if moved else old
    return replace(kept, icc=profile, exif=block, xmp=xmp)


def _losses(picture: Picture, fitted: Picture, container: Container) -> Iterator[str]:
    before, after, label = picture.stored, fitted.stored, container.label
    if after.itemsize < before.itemsize and container.id != "cineon":  # which has fewer still
        yield tr("Rounded to {bits} bits for {format}.", bits=8 * after.itemsize, format=label)
    if before.dtype.kind == "f" and after.dtype.kind == "u" and _leaves_unit_range(picture):
        yield tr("Values outside 0–1 were clipped: {format} cannot hold them.", format=label)
    if picture.alpha is not None and fitted.alpha is None:
        yield tr("Alpha was left out: {format} cannot hold it.", format=label)
    if picture.metadata.layers and not fitted.metadata.layers:
        names = ", ".join(picture.metadata.layers)
        yield tr("Further channels were left out: {names}.", names=names)
    if fitted.metadata.icc and picture.encoding is None and "icc" not in container.holds:
        yield tr("The color profile was left out: {format} cannot hold it.", format=label)
    if fitted.metadata.exif and "exif" not in container.holds:
        yield tr("EXIF data was left out: {format} cannot hold it.", format=label)


def _leaves_unit_range(picture: Picture) -> bool:
    slack = 0.5 / 65535  # what rounding would have taken anyway
    return any(np.any((row < -slack) | (row > 1 + slack)) for row in picture.stored)
