"""Has mutants of the automata and guards write certificates, and the unchanged checker read them."""
import math
from collections import Counter

from .workshop import UNBUILT, Fate, Workshop, cpu_of_children, give_up

FORGED = "FALSE AND ACCEPTED"
CAUGHT, DISBELIEVED = "false, but refused", "true, but refused"
STOPPED, HARMLESS = "wrote too few", "wrote sound ones"


class ForgeryWorkshop(Workshop):
    """Its program prints `true` or `false`, then `accepted`, `refused` or `none`, for each statement."""

    folders = ("proofs/src/automata", "proofs/src/guards")
    target = "certificate_trial"
    program_path = "tests/certify/certificate_trial"
    cmake_options = ("-DMETALLIC_TESTS=ON",)

    def learn_check(self, claims: list[str]) -> None:
        start = cpu_of_children()
        self.sound = self.require(str(self.program))
        self.cpu_limit = math.ceil(2 + 3 * (cpu_of_children() - start))
        outcomes = {tuple(line.split()[:2]) for line in self.sound.splitlines()}
        if outcomes != {("true", "accepted"), ("false", "none")}:
            give_up(f"{self.target} goes wrong without any mutant:\n{self.sound}")

    def fate_of_file(self, path: str, line: str) -> Fate:
        if not self.build(self.objects_reading[self.sources / path], []):
            return Fate(UNBUILT)
        output = self.run(str(self.program), cpu_seconds=self.cpu_limit)[1]
        for kind, start in ((FORGED, "false accepted "), (CAUGHT, "false refused "),
                            (DISBELIEVED, "true refused ")):
            for said in output.splitlines():
                if said.startswith(start):
                    return Fate(kind, said.removeprefix(start))
        return Fate(HARMLESS if output == self.sound else STOPPED)


def summarise_forgeries(fates: list[str]) -> None:
    counts = Counter(fates)
    print(f"\n{counts[FORGED]} of {len(fates) - counts[UNBUILT]} mutants had a false statement accepted")
    print(f"  {counts[CAUGHT]:4} wrote a certificate of a false statement, which was refused")
    print(f"  {counts[DISBELIEVED]:4} more wrote a wrong certificate of a true one, which was refused")
    print(f"  {counts[STOPPED]:4} more crashed, ran out of time or left out a certificate")
    print(f"  {counts[HARMLESS]:4} wrote sound certificates of all the true statements, and no other")
    print(f"  {counts[UNBUILT]:4} more {UNBUILT}")
