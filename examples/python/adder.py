#!/usr/bin/env python3
"""A candidate that adds two codes by way of integers.

    metallic fuzz add -- python3 examples/python/adder.py
"""
import sys


def value(p: int, code: str) -> int:
    total, weight, below = 0, 1, 0
    for digit in reversed(code.split(".")):
        total += int(digit) * weight
        weight, below = (p - 2) * weight - below, weight
    return total


def code_of(p: int, number: int) -> str:
    weights = [0, 1]
    while (above := (p - 2) * weights[-1] - weights[-2]) <= number:
        weights.append(above)
    digits = []
    for weight in reversed(weights[1:]):
        digit, number = divmod(number, weight)
        digits.append(str(digit))
    return ".".join(digits)


for line in sys.stdin:
    operation, p_text, *codes = line.split()
    if operation == "add":
        reply = code_of(int(p_text), sum(value(int(p_text), code) for code in codes))
    else:
        reply = "error unsupported"
    print(reply, flush=True)  # Without the flush, the reply would never reach the harness.
