"""Makes the functions of a Python file speak the line protocol.

Arguments: the file, then NAME/SORT,SORT/SORT for each operation, with its parameters and its results.
"""
import linecache
import operator
import os
import sys
import traceback
import types
from typing import Any, Dict, List, Tuple

Signature = Tuple[List[str], List[str]]


def load(path: str) -> types.ModuleType:
    """Runs the file as `import` would, whatever its name and its encoding."""
    with open(path, "rb") as file:
        source: Any = file.read()
    if source[:2] in (b"\xff\xfe", b"\xfe\xff"):
        source = source.decode("utf-16")
        linecache.cache[path] = (len(source), None, source.splitlines(True), path)
    stem = os.path.splitext(os.path.basename(path))[0]
    module = types.ModuleType("_" + stem if stem in sys.modules else stem)
    module.__file__ = path
    sys.modules[module.__name__] = module
    sys.path.insert(0, os.path.dirname(os.path.realpath(path)))
    sys.argv = [path]
    exec(compile(source, path, "exec"), module.__dict__)
    return module


def argument(sort: str, word: str) -> object:
    if sort == "tree":
        return word
    if sort == "boolean":
        return word == "true"
    if sort in ("tile", "strip_tile"):
        *numbers, code = word.split(":")
        if not numbers:
            return (0, [0]) if sort == "tile" else (0, 0, [0])
        return (*map(int, numbers), argument("code", code))
    return list(map(int, word.split("."))) if sort in ("code", "word", "node") else int(word)


def spelt_integer(value: Any) -> str:
    """Anything else keeps its own look, so that the harness can tell what it was."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        return repr(value)
    return str(operator.index(value))


def spelt(sort: str, value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool) and sort in ("boolean", "unknown"):
        return str(value).lower()
    if isinstance(value, (dict, set)) or not hasattr(value, "__iter__"):
        return spelt_integer(value)
    parts = list(value)
    if sort in ("number", "integer", "status"):
        return repr(value)
    if sort in ("tile", "strip_tile") or (parts and isinstance(parts[-1], list)):
        return "0" if parts[:1] == [0] else ":".join(spelt("code", part) for part in parts)
    digits = [str(part) if isinstance(part, str) else spelt_integer(part) for part in parts]
    floats = [digit for digit, part in zip(digits, parts) if isinstance(part, float)]
    if floats:
        return "%e" % float(floats[0])
    first = 0 if sort == "path" else next((i for i, digit in enumerate(digits) if digit != "0"), len(digits))
    return ".".join(digits[first:]) or "0"


def reply_of(function: Any, signature: Signature, words: List[str]) -> str:
    parameters, results = signature
    value = function(int(words[0]), *map(argument, parameters, words[1:]))
    if value is NotImplemented:
        raise NotImplementedError
    if len(results) > 1 and isinstance(value, (tuple, list)) and len(value) == len(results):
        return " ".join(map(spelt, results, value))
    return spelt(results[0], value)


def show_traceback(error: BaseException) -> None:
    """From the first frame that is not the driver's."""
    frames = error.__traceback__
    while frames is not None and frames.tb_frame.f_globals is globals():
        frames = frames.tb_next
    traceback.print_exception(type(error), error, frames)
    sys.stderr.flush()


def main() -> None:
    path = sys.argv[1]
    signatures: Dict[str, Signature] = {}
    for text in sys.argv[2:]:
        name, parameters, results = text.rsplit("/", 2)
        signatures[name] = (parameters.split(","), results.split(","))

    # The module's own reading and printing stay out of the protocol.
    requests = os.fdopen(os.dup(0), "r")
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    sys.dont_write_bytecode = True
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)

    try:
        module = load(path)
    except Exception as error:
        show_traceback(error)
        sys.exit(1)
    found = {name: getattr(module, name.replace("-", "_"), None) for name in signatures}
    functions = {name: function for name, function in found.items() if callable(function)}

    for line in requests:
        name, *words = line.split()
        try:
            if name == "?":
                reply = " ".join(functions)
            elif name in functions:
                reply = reply_of(functions[name], signatures[name], words)
            else:
                raise NotImplementedError
        except NotImplementedError:
            reply = "error unsupported"
        except Exception as error:
            show_traceback(error)
            reply = f"error python raised {type(error).__name__}: {error}"
        print(reply.replace("\n", "\\n"), file=replies, flush=True)


if __name__ == "__main__":
    main()
