"""Two operations of examples/operations.metallic. One of them has a fault.

    metallic fuzz --spec examples/operations.metallic --python examples/python/halves.py
"""


def split(p: int, n: list[int]) -> tuple[int, int]:
    value, before = 0, 0
    for digit in n:
        value, before = (p - 2) * value - before + digit, value
    return divmod(value, 3)


def half(p: int, n: list[int]) -> list[int]:
    """Long division by 2, as if the weights were the powers of p - 2."""
    digits, rest = [], 0
    for digit in n:
        quotient, rest = divmod((p - 2) * rest + digit, 2)
        digits.append(quotient)
    return digits
