"""The one error that users are meant to read."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(Exception):
    """Unusable input. Reads as a French sentence naming the file, the place and the cause."""

    def __init__(self, cause: str, file: object = None, place: str | None = None) -> None:
        self.cause = cause
        self.file = None if file is None else str(file)
        self.place = place
        super().__init__(cause, self.file, place)

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        return f"{where} : {self.cause}" if where else self.cause


@contextmanager
def naming(file: object) -> Iterator[None]:
    """Give its file to an error raised by code that only sees a loaded project."""
    try:
        yield
    except InputError as error:
        if error.file is None:
            raise InputError(error.cause, file, error.place) from error
        raise
