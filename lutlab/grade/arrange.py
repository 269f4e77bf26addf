"""Adding, moving and removing slots, so that they stay in the order Input, Look, Display."""

from dataclasses import replace

from lutlab.grade.state import Role, Slot, State

_ORDER: tuple[Role, ...] = ("input", "look", "display")


def display_slot(state: State) -> Slot | None:
    return next((slot for slot in state.slots if slot.role == "display"), None)


def with_display(state: State, display: Slot | None) -> State:
    """`state` on a monitor with that Display slot, or with none."""
    slots = tuple(slot for slot in state.slots if slot.role != "display") or (Slot(),)
    return replace(state, slots=(*slots, display) if display else slots)


def first_look(state: State) -> int:
    return next((i for i, slot in enumerate(state.slots) if slot.role == "look"), 0)


def add_slot(state: State, role: Role) -> tuple[State, int]:
    """An empty slot after the others of its role, and its index. A monitor has only one."""
    if role == "display" and display_slot(state):
        return state, len(state.slots) - 1
    index = sum(_ORDER.index(slot.role) <= _ORDER.index(role) for slot in state.slots)
    return replace(state, slots=(*state.slots[:index], Slot(role), *state.slots[index:])), index


def can_remove(state: State, index: int) -> bool:
    graded = sum(slot.role != "display" for slot in state.slots)
    return state.slots[index].role == "display" or graded > 1


def remove_slot(state: State, index: int) -> State:
    if not can_remove(state, index):
        return state
    return replace(state, slots=state.slots[:index] + state.slots[index + 1 :])


def move_slot(state: State, index: int, by: int) -> tuple[State, int]:
    """A slot one place earlier (-1) or later (1). Passing the corrections changes its role."""
    slots, role = list(state.slots), state.slots[index].role
    other = index + by
    if 0 <= other < len(slots) and slots[other].role == role:
        slots[index], slots[other] = slots[other], slots[index]
        return replace(state, slots=tuple(slots)), other
    if (role, by) in (("look", -1), ("input", 1)):
        return state.with_slot(index, role="input" if role == "look" else "look"), index
    return state, index
