"""The few operations that Numba has no words for, in portable LLVM.

A color travels as a vector of four floats, the last of them junk, so that one instruction weighs
all three channels on any processor.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

_INT = ir.IntType(32)
_VECTOR = ir.VectorType(ir.FloatType(), 4)


class _Color(types.Type):  # type: ignore[misc]
    pass


_COLOR = _Color("color")


@register_model(_Color)
class _ColorModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _VECTOR)


def _lanes(builder: Any, vector: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(_INT, 4), order))


def _vector_at(builder: Any, values: Any, *offsets: Any) -> Any:
    for offset in offsets:
        values = builder.gep(values, [offset])
    return builder.bitcast(values, _VECTOR.as_pointer())


@intrinsic
def scratch(typing: Any, item: Any, count: Any) -> Any:
    """A pointer to `count` zeros on the stack, valid until the calling function returns."""
    if not isinstance(count, types.IntegerLiteral):
        return None

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        element = context.get_data_type(item.dtype)
        memory = cgutils.alloca_once(builder, ir.ArrayType(element, count.literal_value))
        memory.align = 64
        return builder.bitcast(memory, element.as_pointer())

    return types.CPointer(item.dtype)(item, count), generate


@intrinsic
def pointer_to(typing: Any, item: Any, memory: Any, index: Any) -> Any:
    """``(item *) memory + index``."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        typed = builder.bitcast(arguments[1], context.get_data_type(item.dtype).as_pointer())
        return builder.gep(typed, [arguments[2]])

    return types.CPointer(item.dtype)(item, memory, types.int64), generate


@intrinsic
def prefetch(typing: Any, memory: Any, byte: Any) -> Any:
    """Hint that a byte is wanted soon. Harmless at any address."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, _INT, _INT, _INT])
        hint = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        read, keep, data = _INT(0), _INT(3), _INT(1)
        builder.call(hint, [builder.gep(arguments[0], [arguments[1]]), read, keep, data])

    return types.void(types.voidptr, types.int64), generate


@intrinsic
def load(typing: Any, values: Any, offset: Any) -> Any:
    """The color at `offset`. Also reads the float after it."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_vector_at(builder, *arguments), align=4)

    return _COLOR(values, types.int64), generate


@intrinsic
def load_last(typing: Any, values: Any, offset: Any) -> Any:
    """The color at `offset`, which may end its table. Reads the float before it instead."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        early = builder.load(_vector_at(builder, *arguments, _INT(-1)), align=4)
        return _lanes(builder, early, [1, 2, 3, 0])

    return _COLOR(values, types.int64), generate


@intrinsic
def store(typing: Any, values: Any, offset: Any, color: Any) -> Any:
    """Write a color at `offset`, and junk in the float after it."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(arguments[2], _vector_at(builder, *arguments[:2]), align=4)

    return types.void(values, types.int64, _COLOR), generate


@intrinsic
def times(typing: Any, color: Any, weight: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        first = builder.insert_element(ir.Constant(_VECTOR, None), arguments[1], _INT(0))
        return builder.fmul(arguments[0], _lanes(builder, first, [0, 0, 0, 0]))

    return _COLOR(_COLOR, types.float32), generate


@intrinsic
def plus(typing: Any, left: Any, right: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.fadd(*arguments)

    return _COLOR(_COLOR, _COLOR), generate
