import os
import threading

import pytest

from lutlab.lut import pool


@pytest.mark.parametrize("threads", [None, 1, 2, 5, 10**6])
def test_every_item_is_done_once(threads):
    done = []
    pool.for_each(done.append, range(20), threads)
    assert sorted(done) == list(range(20))


def test_one_thread_is_the_caller():
    seen = set()
    pool.for_each(lambda _: seen.add(threading.get_ident()), range(50), 1)
    assert seen == {threading.get_ident()}


def test_the_threads_work_at_the_same_time():
    meeting, places = threading.Barrier(3, timeout=60), []
    pool.for_each(lambda _: places.append(meeting.wait()), range(3), 3)
    assert sorted(places) == [0, 1, 2]


def test_a_job_can_start_jobs():
    done = []
    pool.for_each(lambda _: pool.for_each(done.append, range(10), 4), range(10), 4)
    assert len(done) == 100


@pytest.mark.parametrize("in_caller", [True, False])
def test_an_error_reaches_the_caller_after_the_others_have_stopped(in_caller):
    caller, meeting, ended = threading.get_ident(), threading.Barrier(2, timeout=60), []

    def work(item):
        meeting.wait()
        if (threading.get_ident() == caller) == in_caller:
            raise KeyError(item)
        ended.append(sum(range(300_000)))

    with pytest.raises(KeyError):
        pool.for_each(work, range(2), 2)
    assert len(ended) == 1


def test_the_default_follows_the_affinity(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 3, 4}, raising=False)
    assert pool.default_threads() == 3
