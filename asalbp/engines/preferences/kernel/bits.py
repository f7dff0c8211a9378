"""Sets of small numbers as arrays of signed 64-bit words."""

from typing import Any

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from asalbp.engines.jit import Array, inlined


def packed(flags: Array, words: int) -> Array:
    return np.packbits(np.pad(flags, (0, 64 * words - len(flags))) != 0, bitorder="little").view("<i8")


def members(words: Array) -> list[int]:
    return np.flatnonzero(np.unpackbits(words.view(np.uint8), bitorder="little")).tolist()  # type: ignore[no-any-return]


@inlined
def has(words: Array, number: int) -> bool:
    return words[number >> 6] >> (number & 63) & 1 != 0


@inlined
def flip(words: Array, number: int) -> None:
    words[number >> 6] ^= 1 << (number & 63)


@inlined
def lowest(word: Any) -> int:
    return trailing_zeros(word)  # type: ignore[call-arg,no-any-return]


@inlined
def copy(source: Array, target: Array) -> None:
    """As much as the target holds."""
    for place in range(len(target)):
        target[place] = source[place]
