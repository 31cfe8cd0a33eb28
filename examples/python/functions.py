"""Plain functions for the harness to call. A code is a list of digits, the most significant first.

    metallic fuzz --python examples/python/functions.py
"""


def compare(p: int, a: list[int], b: list[int]) -> int:
    """Codes are ordered by length, and then as in a dictionary."""
    return ((len(a), a) > (len(b), b)) - ((len(a), a) < (len(b), b))


def decode(p: int, word: list[int]) -> int:
    """Right, but each step works on a number as long as the word so far: `--growth linear` notices."""
    value, before = 0, 0
    for digit in word:
        value, before = (p - 2) * value - before + digit, value
    return value
