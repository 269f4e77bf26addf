"""Writing picture files."""

from dataclasses import replace

import numpy as np

from lutlab.errors import FileError
from lutlab.files import PathLike, replacing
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
    alpha = picture.alpha if container.alpha else None
    return replace(
        picture,
        stored=as_type(picture.stored, dtype),
        alpha=None if alpha is None else as_type(alpha, dtype),
        metadata=_carried(picture.metadata, container),
    )


def _carried(metadata: Metadata, container: Container) -> Metadata:
    """Another format takes over only what all formats understand in the same way."""
    if metadata.container == container.id:
        return metadata
    return Metadata(tagged=metadata.tagged, icc=metadata.icc, exif=metadata.exif, xmp=metadata.xmp)


def _losses(picture: Picture, fitted: Picture, container: Container) -> list[str]:
    before, after, label = picture.stored, fitted.stored, container.label
    notes = []
    if after.itemsize < before.itemsize:
        bits = 8 * after.itemsize
        notes.append(tr("Rounded to {bits} bits for {format}.", bits=bits, format=label))
    if before.dtype.kind == "f" and after.dtype.kind == "u" and _leaves_unit_range(picture):
        notes.append(tr("Values outside 0–1 were clipped: {format} has none.", format=label))
    if picture.alpha is not None and fitted.alpha is None:
        notes.append(tr("Alpha was left out: {format} has none.", format=label))
    if picture.metadata.layers and not fitted.metadata.layers:
        names = ", ".join(picture.metadata.layers)
        notes.append(tr("Further channels were left out: {names}.", names=names))
    return notes


def _leaves_unit_range(picture: Picture) -> bool:
    slack = 0.5 / 65535  # what rounding would have taken anyway
    return any(np.any((row < -slack) | (row > 1 + slack)) for row in picture.stored)
