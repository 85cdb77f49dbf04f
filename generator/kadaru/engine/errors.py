"""The errors that bad input raises, and the limits on its size."""

MAX_CODE_LENGTH = 1_000
MAX_LEVELS = 32
MAX_WEDGES = 200
MAX_STROKES = 200
MAX_FORMS = 50_000
MAX_TEXT_SIGNS = 20_000

# As Python, Rust, the C library and the loaders of Linux and Windows put it.
_NO_MEMORY = (
    *("MemoryError", "can't start new thread", "memory allocation of", "annot allocate memory"),
    *("failed to map segment", "paging file is too small"),
)


class KadaruError(Exception):
    """Bad input. The message is written for the user and is shown without a traceback."""


class NotationError(KadaruError):
    """A code that does not parse. `position` counts characters from 0."""

    def __init__(self, reason: str, code: str, position: int) -> None:
        super().__init__(reason, code, position)
        self.reason = reason
        self.code = code
        self.position = position

    @property
    def summary(self) -> str:
        return f"character {self.position + 1}: {self.reason}"

    def __str__(self) -> str:
        start = max(0, self.position - 50)
        excerpt = "".join(c if c.isprintable() else " " for c in self.code[start : start + 76])
        return f"{self.summary}\n  {excerpt}\n  {' ' * (self.position - start)}^"


def blames_memory(message: str) -> bool:
    """Whether the words of an error, or the last words of a process, say that memory ran out."""
    return any(words in message for words in _NO_MEMORY)


def explained(error: KadaruError | OSError | MemoryError) -> str:
    """What to tell the user of a failure that is no fault of the program."""
    if isinstance(error, MemoryError):
        return "out of memory; close other programs, or try a smaller input"
    if isinstance(error, OSError):
        where = f"{error.filename}: " if error.filename else ""
        return f"{where}{error.strerror or error}"
    return str(error)


class Budget:
    """A count of steps that cuts a search short before it can take exponential time."""

    def __init__(self, steps: int, message: str) -> None:
        self.steps = steps
        self.message = message

    def spend(self, steps: int = 1) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise KadaruError(self.message)
