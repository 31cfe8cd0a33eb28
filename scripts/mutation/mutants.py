"""The one-token changes that can be made to a C++ file."""
import re
from collections.abc import Iterator
from dataclasses import dataclass

REPLACEMENTS = {
    "+": ["-"], "-": ["+"], "*": ["+"], "/": ["*"], "%": ["/"], "+=": ["-="], "-=": ["+="],
    "++": ["--"], "--": ["++"], "<": ["<=", ">="], "<=": ["<", ">"], ">": [">=", "<="], ">=": [">", "<"],
    "==": ["!="], "!=": ["=="], "&&": ["||"], "||": ["&&"], "!": [""], "<<": [">>"], ">>": ["<<"],
    "true": ["false"], "false": ["true"], "min": ["max"], "max": ["min"],
    "front": ["back"], "back": ["front"], "black": ["white"], "white": ["black"],
    "q3": ["q4"], "q4": ["q3"], "c": ["d"], "d": ["c"], "break": ["continue"], "continue": ["break"],
}
# Elsewhere these are brackets of templates, pointers or references, and the mutant would not compile.
ONLY_BETWEEN_BLANKS = {"<", ">", "<<", ">>", "*", "&&"}

TOKEN = re.compile(r"""
    (?P<inert> //[^\n]* | /\*.*?\*/ | ^\#[^\n]* | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' | \boperator\b[^(]* )
  | \d[\w'.]* | \w+ | <=> | -> | \+\+ | -- | << | >> | && | \|\| | [-+*/%<>=!]=?
""", re.VERBOSE | re.DOTALL | re.MULTILINE)


@dataclass(frozen=True)
class Mutant:
    path: str
    offset: int
    line: int
    column: int
    old: str
    new: str

    @property
    def name(self) -> str:
        return f"{self.path}:{self.line}:{self.column}:{self.new}"

    def applied_to(self, text: str) -> str:
        return text[:self.offset] + self.new + text[self.offset + len(self.old):]

    def __str__(self) -> str:
        return f"{self.path}:{self.line}:{self.column}  {self.old} -> {self.new or '(nothing)'}"


def replacements(token: str, between_blanks: bool) -> list[str]:
    if token.isdecimal():
        return [str(value) for value in (int(token) + 1, int(token) - 1) if value >= 0]
    return REPLACEMENTS.get(token, []) if between_blanks or token not in ONLY_BETWEEN_BLANKS else []


def mutants_of(path: str, text: str) -> Iterator[Mutant]:
    for match in TOKEN.finditer(text):
        if match["inert"]:
            continue
        start, end = match.span()
        line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
        for new in replacements(match[0], text[start - 1:start].isspace() and text[end:end + 1].isspace()):
            yield Mutant(path, start, line, column, match[0], new)
