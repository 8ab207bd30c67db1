"""A job: one rule applied to one set of settings and inputs."""

import hashlib
from dataclasses import dataclass, field
from typing import Any

RESULTS = "results"


def derive_seed(base_seed: int, name: str) -> int:
    """Depends on nothing else, so no other job, core count or order of work can change it."""
    digest = hashlib.sha256(f"{base_seed}/{name}".encode()).digest()
    return int.from_bytes(digest[:6])  # small enough for any JSON reader to hold exactly


@dataclass(frozen=True)
class Job:
    rule: str
    stem: str
    """What its output paths start with, below results/."""
    wildcards: dict[str, str]
    script: str
    """Its file under scripts/."""
    modules: list[str]
    """Those that the script imports by name as it runs, which the fingerprint could not otherwise find."""
    settings: dict[str, Any]
    inputs: dict[str, str]
    """Paths by the role that the script knows them by."""
    outputs: dict[str, str]
    record: str
    seed: int | None = None
    draft: bool = False
    """Whether it is a draft fit, or is made from one."""
    simulated: bool = False
    """Whether it simulates records, or is made from them."""
    target: str = "all"
    """The Snakemake target that builds it."""
    declared_in: str = ""
    """The module that declares its method or model."""
    place: str = field(default="", compare=False)
    """Where its settings stand in the config, for messages."""

    @property
    def name(self) -> str:
        return f"{self.rule}:{self.stem}"

    @property
    def log(self) -> str:
        return f"logs/{self.stem}.{self.rule}.log"

    @property
    def notes(self) -> list[str]:
        """The paths of its tables of notes and warnings."""
        return [path for role, path in self.outputs.items() if role.endswith("notes")]
