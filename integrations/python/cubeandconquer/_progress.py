"""The line that says how far a long call has come."""

from __future__ import annotations

import sys
import time

_QUIET_SECONDS = 1.0


class ProgressLine:
    """One line on standard error, which is drawn over itself and wiped at the end."""

    def __init__(self, wanted: bool | None) -> None:
        """Takes None to show it only in a terminal or a notebook, and there only after a second."""
        watched = sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
        self._shown = watched if wanted is None else wanted
        self._quiet = _QUIET_SECONDS if wanted is None else 0.0
        self._start = time.monotonic()
        self._text = ""

    def show(self, words: str) -> None:
        seconds = time.monotonic() - self._start
        if self._shown and seconds >= self._quiet:
            self._draw(f"ccc: {seconds:.0f} s, {words}")

    def wipe(self) -> None:
        self._draw("")

    def _draw(self, text: str) -> None:
        if text != self._text:
            print("\r" + text.ljust(len(self._text)), end="" if text else "\r", file=sys.stderr, flush=True)
            self._text = text
