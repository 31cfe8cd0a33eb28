"""Builds mutants in a copy of the project, and gives them to the quick check."""
import json
import math
import os
import re
import resource
import shlex
import shutil
import signal
import subprocess
import sys
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple, NoReturn, Optional

from .mutants import Mutant

MEMORY_CAP = 2 << 30
# Without the assertions of libstdc++ or libc++, a mutant may read out of bounds unnoticed.
FLAGS = "-O1 -D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE"
KILLED, CRASHED, TIMED_OUT = "killed by a verdict", "killed by a crash", "killed by a timeout"
SURVIVED, UNBUILT = "survived", "did not compile"

# The objects of the library and of the claims that judge it.
NEAR_LIBRARY = re.compile(r"^(lib|properties/library)/")
# All objects must agree on such a line, or they would misread each other.
SHARED_CONSTANT = re.compile(r"\benum\b|\busing\b|\bconstexpr\b[^(]*=")

# The ids of the claims that one process checks.
Batch = tuple[str, ...]


class Fate(NamedTuple):
    kind: str
    killer: str = ""


def give_up(cause: str) -> NoReturn:
    print(f"mutate: {cause}", file=sys.stderr)
    sys.exit(2)


def cap(cpu_seconds: int) -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (cpu_seconds, cpu_seconds + 5))


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def not_sources(folder: str, names: list[str]) -> list[str]:
    return [name for name in names if name.startswith(".") or Path(folder, name, "CMakeCache.txt").exists()]


class Workshop:
    """A copy of the sources, built once. A mutant's objects are linked ahead of the unchanged archives."""

    # What is mutated, and what is built from it.
    folders: tuple[str, ...] = ("lib",)
    target, program_path = "metallic_cli", "metallic"
    cmake_options: tuple[str, ...] = ()

    def __init__(self, folder: Path, jobs: int) -> None:
        self.folder, self.jobs = folder.resolve(), jobs
        self.sources, self.tree = self.folder / "copy", self.folder / "copy/build"
        self.program = self.tree / self.program_path
        self.compilers: dict[str, list[str]] = {}
        self.linker: list[str] = []
        self.objects_reading: dict[Path, list[str]] = defaultdict(list)
        self.cpu_limits: dict[Batch, int] = {}
        self.costs: dict[Batch, float] = {}
        self.kills: Counter[tuple[str, Batch]] = Counter()

    def run(self, *command: str, cpu_seconds: Optional[int] = None) -> tuple[int, str]:
        """The exit status and the output. A run with a limit on its time also has one on its memory."""
        with subprocess.Popen(command, cwd=self.tree, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True, errors="replace",
                              preexec_fn=(lambda: cap(cpu_seconds)) if cpu_seconds else None) as process:
            try:
                output = process.communicate()[0]
                return process.returncode, output
            finally:
                process.terminate()  # Ninja passes this signal on to its compilers.

    def require(self, *command: str) -> str:
        status, output = self.run(*command)
        if status != 0:
            give_up(f"{shlex.join(command)[:200]} fails without any mutant:\n{output[-3000:]}")
        return output

    def prepare(self, root: Path, cmake_options: list[str], claims: list[str]) -> None:
        for tool in ("cmake", "ninja"):
            if not shutil.which(tool):
                give_up(f"{tool} is not installed")
        shutil.copytree(root, self.sources, ignore=not_sources)
        self.tree.mkdir(exist_ok=True)
        options = ["-DCMAKE_BUILD_TYPE=Mutate", f"-DCMAKE_CXX_FLAGS={FLAGS}",
                   "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"]
        options += ["-DCMAKE_CXX_COMPILER_LAUNCHER=ccache"] if shutil.which("ccache") else []
        # Lets ccache find what it compiled under another folder.
        os.environ["CCACHE_BASEDIR"] = str(self.sources)
        self.require("cmake", "-G", "Ninja", *options, *self.cmake_options, *cmake_options, str(self.sources))
        self.require("ninja", "-j", str(self.jobs), self.target)
        self.learn_build()
        self.learn_check(claims)

    def learn_build(self) -> None:
        for entry in json.loads((self.tree / "compile_commands.json").read_text()):
            command = shlex.split(entry["command"])
            self.compilers[command[command.index("-o") + 1]] = command
        link_line = self.require("ninja", "-t", "commands", self.target).splitlines()[-1]
        self.linker = [word for word in shlex.split(link_line) if word not in (":", "&&")]
        for record in self.require("ninja", "-t", "deps").strip().split("\n\n"):
            head, *files = record.splitlines()
            for file in files:
                if any(f"/{folder}/" in file for folder in self.folders):
                    self.objects_reading[(self.tree / file.strip()).resolve()].append(head.split(":")[0])

    def learn_check(self, claims: list[str]) -> None:
        """Each claim on the library is a batch, so that the first to fail ends the check."""
        ids = json.loads(self.require(*self.check_command(tuple(claims))))["planned"]
        others = tuple(name for name in ids if not name.startswith("library/"))
        batches: list[Batch] = [(name,) for name in ids if name not in others]
        for batch in batches + ([others] if others else []):
            start = cpu_of_children()
            self.require(*self.check_command(batch))
            self.costs[batch] = cpu_of_children() - start
            self.cpu_limits[batch] = math.ceil(2 + 10 * self.costs[batch])

    def check_command(self, batch: Batch) -> list[str]:
        return [str(self.program), "check", "--effort=quick", "--format=json", f"--jobs={self.jobs}", *batch]

    def mutated(self, object_name: str) -> str:
        return str(self.folder / object_name.replace("/", "-"))

    def compile(self, name: str) -> bool:
        command = [self.mutated(word) if word == name else word for word in self.compilers[name]]
        # A warning must not take a mutant out of the sample.
        return self.run(*command, "-w")[0] == 0

    def build(self, new: list[str], compiled: list[str]) -> bool:
        with ThreadPoolExecutor(self.jobs) as pool:
            if not all(pool.map(self.compile, new)):
                return False
        objects = compiled + new
        rest = [word for word in self.linker[1:] if word not in objects]
        return self.run(self.linker[0], *map(self.mutated, objects), *rest)[0] == 0

    def fate_in(self, batch: Batch) -> Fate:
        status, output = self.run(*self.check_command(batch), cpu_seconds=self.cpu_limits[batch])
        if status not in (0, 1, 3) or "metallic: out of memory" in output:
            kind = TIMED_OUT if status == -signal.SIGXCPU else CRASHED
            return Fate(kind, batch[0] if len(batch) == 1 else "the paper's claims")
        for claim in json.JSONDecoder().raw_decode(output, output.index("{"))[0]["claims"]:
            # The solver may give up just because the machine is busy.
            if claim["verdict"] not in (claim["expected"], "unknown"):
                return Fate(KILLED, claim["id"])
        return Fate(SURVIVED)

    def check(self, path: str) -> Fate:
        """Starts with the claims that killed most mutants of this file, and then with the cheapest."""
        for batch in sorted(self.costs, key=lambda batch: (-self.kills[path, batch], self.costs[batch])):
            fate = self.fate_in(batch)
            if fate.kind != SURVIVED:
                self.kills[path, batch] += len(batch) == 1
                return fate
        return Fate(SURVIVED)

    def fate_of_file(self, path: str, line: str) -> Fate:
        """The other rooms get a changed header only if the library and its claims survive it."""
        objects = self.objects_reading[self.sources / path]
        near = [name for name in objects if NEAR_LIBRARY.search(name) or SHARED_CONSTANT.search(line)]
        compiled: list[str] = []
        fate = Fate(SURVIVED)
        for new in (near, [name for name in objects if name not in near]):
            if new and fate.kind == SURVIVED:
                fate = self.check(path) if self.build(new, compiled) else Fate(UNBUILT)
                compiled += new
        return fate

    def fate_of(self, mutant: Mutant) -> Fate:
        file = self.sources / mutant.path
        original = file.read_text()
        file.write_text(mutant.applied_to(original))
        try:
            return self.fate_of_file(mutant.path, original.splitlines()[mutant.line - 1])
        finally:
            file.write_text(original)
