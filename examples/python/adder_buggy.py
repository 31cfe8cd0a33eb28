#!/usr/bin/env python3
"""A candidate that adds digit by digit, with a mistake that small sums rarely show.

    metallic fuzz add -- python3 examples/python/adder_buggy.py
"""
import sys
from itertools import zip_longest


def carry_once(p: int, digits: list[int]) -> bool:
    """Applies one rule that keeps the value. The digits are least significant first."""
    for i, digit in enumerate(digits):
        if digit >= p - 2:
            top = i
        elif digits[i:i + 2] == [p - 3, p - 3]:  # The mistake: d c d, d c c d, ... are forbidden too.
            top = i + 1
        else:
            continue
        if top + 1 == len(digits):
            digits.append(0)
        digits[i:top + 1] = [digit - (p - 2)] if top == i else [0, 0]
        digits[top + 1] += 1
        if i > 0:
            digits[i - 1] += 1
        return True
    return False


def add(p: int, a: str, b: str) -> str:
    columns = zip_longest(reversed(a.split(".")), reversed(b.split(".")), fillvalue="0")
    digits = [int(x) + int(y) for x, y in columns]
    while carry_once(p, digits):
        pass
    return ".".join(map(str, reversed(digits)))


for line in sys.stdin:
    words = line.split()
    print(add(int(words[1]), words[2], words[3]) if words[0] == "add" else "error unsupported", flush=True)
