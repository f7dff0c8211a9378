import gc
import weakref

from asalbp.ui import garbage
from tests.waiting import wait_until


class Figure:
    def __init__(self):
        self.parent = self


def test_what_runs_leave_in_cycles_is_freed(monkeypatch):
    monkeypatch.setattr(garbage, "DELAY_SECONDS", 0.01)
    gc.disable()
    try:
        for _ in range(2):
            figure = weakref.ref(Figure())
            wait_until(lambda figure=figure: garbage.collect_soon() or figure() is None)
            assert figure() is None
    finally:
        gc.enable()
