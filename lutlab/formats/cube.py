""".cube: keywords, then a row of three numbers for each point, with red changing fastest.

Adobe's dialect has TITLE, DOMAIN_MIN and DOMAIN_MAX, and one table. Resolve's has
LUT_1D_INPUT_RANGE and LUT_3D_INPUT_RANGE, and may put a 1D shaper's rows before the 3D table's.
Files mix the two, so one reader takes both; each writer keeps to one.
"""

from collections.abc import Iterator

import numpy as np

from lutlab.arrays import Floats
from lutlab.formats.cube_keywords import Keywords
from lutlab.formats.decimals import format_numbers, format_rows
from lutlab.formats.header import comment_lines
from lutlab.formats.limits import cube_root, size_fault
from lutlab.formats.rows import Rows, from_red_fastest, to_red_fastest
from lutlab.formats.source import Source
from lutlab.lut.model import Lut
from lutlab.lut.steps import MAX_1D_SIZE, UNIT, Curves, Domain, Lattice, Table
from lutlab.messages import tr

Tables = list[Curves | Lattice]


def read(source: Source) -> Lut:
    keywords = Keywords(source)
    return build(source, keywords, keywords.read_file())


def build(source: Source, keywords: Keywords, rows: Rows) -> Lut:
    sizes = keywords.sizes() or _guess_size(source, rows)
    source.expect_rows(rows, sum(size**dimensions for dimensions, size in sizes.items()))
    domains = keywords.domains(sorted(sizes))
    values, shaper = rows.values, sizes.get(1, 0)
    if values.max() >= 255 and (values == np.rint(values)).all():
        source.note(tr("The values look like integer codes. They were read unscaled, as written."))
    # Video range is a straight line, so it folds into the first domain and the last table.
    if keywords.has("LUT_IN_VIDEO_RANGE"):
        domains[min(sizes)] = _fed_video_range(domains[min(sizes)])
    if keywords.has("LUT_OUT_VIDEO_RANGE"):
        _expand_video_range(values[shaper:] if 3 in sizes else values)
    tables: Tables = []
    if 1 in sizes:
        tables.append(Curves(values[:shaper], domains[1]))
    if 3 in sizes:
        tables.append(Lattice(from_red_fastest(values[shaper:], sizes[3]), domains[3]))
    return source.lut(tuple(tables), keywords.title)


def _fed_video_range(domain: Domain) -> Domain:
    """The inputs x for which (64 + 876 x) / 1023 spans `domain`."""
    low, high = ((1023 * np.array([domain.low, domain.high]) - 64) / 876).tolist()
    return Domain(tuple(low), tuple(high))


def _expand_video_range(values: Floats) -> None:
    for part in np.array_split(values, len(values) // MAX_1D_SIZE + 1):
        part[:] = np.clip((1023 * part.astype(np.float64) - 64) / 876, -3e38, 3e38)


def _guess_size(source: Source, rows: Rows) -> dict[int, int]:
    if not len(rows):
        raise source.error(tr("found no table; expected LUT_3D_SIZE or LUT_1D_SIZE, and rows"))
    size = cube_root(len(rows))
    dimensions, size = (3, size) if size and not _is_curve(rows.values, size) else (1, len(rows))
    if size_fault(size, dimensions):
        reason = tr(
            "there is no size keyword, and the row count of {found} fits no 3D or 1D table",
            found=len(rows),
        )
        raise source.error(reason, rows.line_of(len(rows) - 1))
    source.note(
        tr(
            "There is no size keyword. The rows were taken for a {dimensions}D table "
            "of size {size}.",
            dimensions=dimensions,
            size=size,
        )
    )
    return {dimensions: size}


def _is_curve(values: Floats, size: int) -> bool:
    """A curve crosses its range about once; a cube's rows sweep back and forth across theirs."""
    if size < 8 or len(values) > MAX_1D_SIZE:
        return False
    doubles = values.astype(np.float64)
    return bool(np.abs(np.diff(doubles, axis=0)).sum() < np.ptp(doubles, axis=0).sum() * size / 2)


def write_adobe(lut: Lut) -> Iterator[str]:
    (table,) = lut.tables
    yield from comment_lines(lut, title_mark="")
    yield f"LUT_{_dimensions(table)}D_SIZE {table.size}"
    if table.domain != UNIT:
        yield f"DOMAIN_MIN {format_numbers(*table.domain.low)}"
        yield f"DOMAIN_MAX {format_numbers(*table.domain.high)}"
    yield ""
    yield from table_lines(table)


def write_resolve(lut: Lut) -> Iterator[str]:
    yield from comment_lines(lut)
    for table in lut.tables:
        ends = format_numbers(table.domain.low[0], table.domain.high[0])
        yield f"LUT_{_dimensions(table)}D_SIZE {table.size}"
        yield f"LUT_{_dimensions(table)}D_INPUT_RANGE {ends}"
    for table in lut.tables:
        yield ""
        yield from table_lines(table)


def table_lines(table: Table) -> Iterator[str]:
    return format_rows(to_red_fastest(table.table) if isinstance(table, Lattice) else table.table)


def _dimensions(table: Table) -> int:
    return 3 if isinstance(table, Lattice) else 1
