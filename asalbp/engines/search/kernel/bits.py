"""Sets of small numbers as arrays of 64-bit words."""

from typing import Any

import numpy as np
from numba.cpython.unsafe.numbers import leading_zeros, trailing_zeros

from asalbp.engines.jit import Array, inlined

ONE = np.uint64(1)


def words_for(size: int) -> int:
    return size // 64 + 1


def packed(flags: Array) -> Array:
    padded = np.zeros(64 * words_for(len(flags)), np.bool_)
    padded[: len(flags)] = flags
    return np.packbits(padded, bitorder="little").view("<u8")


def unpacked(sets: Array, size: int) -> Array:
    return np.unpackbits(sets.view(np.uint8), axis=-1, count=size, bitorder="little").view(np.bool_)


@inlined
def has(members: Array, number: int) -> bool:
    return members[np.uint64(number >> 6)] >> np.uint64(number & 63) & ONE != 0


@inlined
def add(members: Array, number: int) -> None:
    members[np.uint64(number >> 6)] |= ONE << np.uint64(number & 63)


@inlined
def remove(members: Array, number: int) -> None:
    members[np.uint64(number >> 6)] &= ~(ONE << np.uint64(number & 63))


@inlined
def lowest(word: Any) -> int:
    return int(np.int64(trailing_zeros(word)))  # type: ignore[call-arg]


@inlined
def highest(word: Any) -> int:
    return 63 - int(np.int64(leading_zeros(word)))  # type: ignore[call-arg]


@inlined
def unite(target: Array, source: Array) -> None:
    for word in range(len(target)):
        target[word] |= source[word]


@inlined
def subtract(target: Array, source: Array) -> None:
    for word in range(len(target)):
        target[word] &= ~source[word]


@inlined
def copy(source: Array, target: Array) -> None:
    for place in range(len(source)):
        target[place] = source[place]


@inlined
def clear(target: Array) -> None:
    for place in range(len(target)):
        target[place] = 0
