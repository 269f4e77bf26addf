from lutlab.grade import arrange
from lutlab.grade.state import Slot, State


def roles(state):
    return [slot.role for slot in state.slots]


def test_slots_are_added_in_pipeline_order_and_a_monitor_has_one():
    state = State()
    for role, index in (("display", 1), ("look", 1), ("input", 0), ("display", 3)):
        state, added = arrange.add_slot(state, role)
        assert added == index
    assert roles(state) == ["input", "look", "look", "display"]


def test_a_slot_moves_past_its_neighbor_and_then_past_the_corrections():
    mine = Slot(strength=0.5)
    state, index = arrange.move_slot(State(slots=(Slot(), mine, Slot("display"))), 1, -1)
    assert (state.slots[0], index) == (mine, 0)
    state, index = arrange.move_slot(state, 0, -1)
    assert roles(state) == ["input", "look", "display"]
    for stuck in ((0, -1), (1, 1), (2, -1)):
        assert arrange.move_slot(state, *stuck)[0] == state


def test_the_last_grading_slot_stays():
    state = State(slots=(Slot(), Slot("display")))
    assert arrange.remove_slot(state, 0) == state
    assert arrange.remove_slot(state, 1) == State()
