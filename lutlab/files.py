"""Reading and writing files so that failures name their cause and lose nothing."""

import errno
import os
import re
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from lutlab.errors import FileError
from lutlab.messages import mark, tr

PathLike = str | os.PathLike[str]

_CAUSES = {
    errno.ENOENT: mark("no such file or folder"),
    errno.EACCES: mark("permission denied"),
    errno.EISDIR: mark("this is a folder, not a file"),
    errno.ENOSPC: mark("the disk is full"),
    errno.EROFS: mark("the disk is read-only"),
}


@contextmanager
def naming(path: PathLike) -> Iterator[None]:
    """Turn the operating system's errors into ones that name `path`."""
    if "\0" in os.fspath(path):
        raise FileError(os.fspath(path).replace("\0", "?"), tr("no such file or folder"))
    try:
        yield
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0)
        raise FileError(path, tr(cause) if cause else error.strerror or str(error)) from error


def natural_order(name: str) -> list[str | int]:
    """A sort key under which "Look 2" comes before "look 10"."""
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]


def read_bytes(path: PathLike, limit: int = -1) -> bytes:
    with naming(path), Path(path).open("rb") as file:
        return file.read(limit)


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """Yield a hidden temporary path, with the same suffix, that becomes `path` on success."""
    with naming(path):
        final = Path(os.path.realpath(path))  # write through a link, not over it
        if final.exists() and not final.is_file():
            raise FileError(path, tr("this is not an ordinary file, so it cannot be replaced"))
        temporary = final.with_name(f".lutlab-{os.urandom(6).hex()}{Path(path).suffix}")
        temporary.touch(exist_ok=False)
        try:
            yield temporary
            with temporary.open("rb+") as file:
                os.fsync(file.fileno())
            if final.exists():
                temporary.chmod(stat.S_IMODE(final.stat().st_mode))
            temporary.replace(final)
        finally:
            with suppress(OSError):
                temporary.unlink()


def write_bytes(path: PathLike, data: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(data)


def refuse_overwrite(output: PathLike, inputs: Iterable[PathLike]) -> None:
    """Raise if `output` is one of `inputs`, by whatever name or link."""
    for source in inputs:
        with suppress(OSError):
            if Path(output).samefile(source):
                raise FileError(output, tr("this is one of the inputs; choose another output name"))
