"""The one place that tunes Python's garbage collector."""

import atexit
import gc

_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def collect_rarely() -> None:
    """For Lisière's own processes, never for a program that imports it.

    Libraries, rules and a PDF's layout are many objects that stay alive. Searching them for
    garbage at Python's usual pace, and once more at exit, takes over a tenth of a command's time.
    """
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
