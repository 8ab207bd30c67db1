"""What a provenance record must hold, so that those who read one need not doubt it."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError


class _Part(BaseModel):
    model_config = ConfigDict(strict=True, defer_build=True)


_Path = Annotated[str, Field(pattern=r"^[^\x00]+$")]


class _File(_Part):
    path: _Path
    sha256: str | None


class _Code(_Part):
    fingerprint: str
    files: dict[str, str | None]


class _Git(_Part):
    commit: str | None
    dirty: bool | None


class _OwnRule(_Part):
    seen_to_run: bool
    written_keys: str
    given_keys: str
    names_given: list[str]
    workflow_files: list[_Path]


class _Record(_Part):
    job: str
    rule: str
    settings: dict[str, Any]
    seed: int | None
    draft: bool
    inputs: dict[_Path, _File]
    outputs: dict[_Path, _File]
    code: _Code
    libraries: dict[str, str | None]
    git: _Git
    finished: str
    own_rule: _OwnRule | None = None


def is_record(content: Any) -> bool:
    try:
        _Record.model_validate(content)
    except ValidationError:
        return False
    return True
