import colour
import numpy as np
import PyOpenColorIO as ocio
import pytest

from lutlab.lut import reference
from lutlab.lut.steps import INTERPOLATIONS, UNIT, Curves, Domain, Lattice
from tests.lut.made import by_ocio_transform
from tests.lut.tables import WIDE, colors, curves, lattice

OCIO_NAMES = {"tetrahedral": ocio.INTERP_TETRAHEDRAL, "trilinear": ocio.INTERP_LINEAR}


@pytest.mark.parametrize("interpolation", INTERPOLATIONS)
@pytest.mark.parametrize("size", [2, 3, 17, 32])
def test_lattice_agrees_with_opencolorio(size, interpolation):
    table, rgb = lattice(size), colors(2000)
    transform = ocio.Lut3DTransform(size, interpolation=OCIO_NAMES[interpolation])
    transform.setData(table.table.ravel().copy())
    found = getattr(reference, interpolation)(table, rgb)
    np.testing.assert_allclose(found, by_ocio_transform(transform, rgb), atol=5e-6)


@pytest.mark.parametrize("size", [2, 33, 257])
def test_curves_agree_with_opencolorio(size):
    table, rgb = curves(size), colors(2000)
    transform = ocio.Lut1DTransform(size)
    transform.setData(table.table.ravel().copy())
    np.testing.assert_allclose(
        reference.linear(table, rgb), by_ocio_transform(transform, rgb), atol=1e-6
    )


@pytest.mark.parametrize("interpolation", INTERPOLATIONS)
@pytest.mark.parametrize("domain", [UNIT, WIDE])
def test_lattice_agrees_with_colour_science(domain, interpolation):
    table, rgb = lattice(12, domain), colors(2000)
    peer = colour.LUT3D(table.table, domain=np.array([domain.low, domain.high]))
    interpolator = getattr(colour.algebra, f"table_interpolation_{interpolation}")
    found = getattr(reference, interpolation)(table, rgb)
    np.testing.assert_allclose(found, peer.apply(rgb, interpolator=interpolator), atol=1e-6)


@pytest.mark.parametrize("size", [2, 1000, 65536])
def test_steep_curves_keep_their_digits(size):
    table, rgb = curves(size, WIDE), colors(2000)
    expected = [
        np.interp(rgb[:, c], np.linspace(WIDE.low[c], WIDE.high[c], size), table.table[:, c])
        for c in range(3)
    ]
    np.testing.assert_allclose(reference.linear(table, rgb).T, expected, atol=1e-6)


@pytest.mark.parametrize("interpolation", INTERPOLATIONS)
def test_nodes_come_back_exactly(interpolation):
    table = lattice(9)
    found = getattr(reference, interpolation)(table, UNIT.grid(9).reshape(-1, 3))
    np.testing.assert_array_equal(found, table.table.reshape(-1, 3))


def test_tetrahedral_greys_depend_on_the_grey_nodes_alone():
    values = lattice(5).table.copy()
    values[range(5), range(5), range(5)] = UNIT.ramp(5)
    greys = UNIT.ramp(101)
    np.testing.assert_allclose(reference.tetrahedral(Lattice(values), greys), greys, atol=2e-7)


def test_an_empty_domain_reads_the_first_node():
    table = curves(4, Domain.span(0.5, 0.5))
    assert (reference.linear(table, colors(9)) == table.table[0]).all()


@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        (Curves, (1, 3)),
        (Curves, (8,)),
        (Curves, (8, 4)),
        (Lattice, (1, 1, 1, 3)),
        (Lattice, (4, 2, 2, 3)),
        (Lattice, (8, 3)),
    ],
)
def test_a_table_of_the_wrong_shape_cannot_be_made(kind, shape):
    with pytest.raises(ValueError, match="cannot have shape"):
        kind(np.zeros(shape))
