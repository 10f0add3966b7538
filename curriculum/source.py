"""Reads one YAML file, and keeps its line numbers so that errors can point into it."""

import codecs
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import MarkedYAMLError, YAMLError

MOST_BYTES = 256 * 1024
MOST_VALUES = 20_000
MOST_DEPTH = 20

Model = TypeVar("Model", bound=BaseModel)
Keys = Sequence[str | int]


@dataclass(frozen=True)
class Problem:
    path: Path
    line: int
    text: str

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.text}"


class CurriculumError(Exception):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


def decode(raw: bytes) -> str:
    """Text as editors save it: UTF-8 or UTF-16, with or without a mark, else Windows-1252."""
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16", errors="replace")
    if b"\0" in raw[:2]:
        return raw.decode("utf-16-be" if raw[0] == 0 else "utf-16-le", errors="replace")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        return raw.decode("cp1252", errors="replace")


class Source:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._values = 0
        # The C parser is ten times quicker, but it keeps no line numbers and has no depth limit.
        is_ours = path.is_relative_to(Path(__file__).parent)
        self.data = self._plain(self._read(YAML(typ="safe")) if is_ours else self._tree, 0)

    @cached_property
    def _tree(self) -> Any:
        return self._read(YAML())

    def parse(self, model: type[Model]) -> Model:
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            raise CurriculumError(self.explain(error)) from None

    def explain(self, error: ValidationError, under: Keys = ()) -> list[Problem]:
        problems = []
        for detail in error.errors():
            keys = (*under, *detail["loc"])
            where = ".".join(map(str, keys)) or "the file"
            problems.append(self.problem(keys, f"{where}: {detail['msg']}"))
        return problems

    def problem(self, keys: Keys, text: str) -> Problem:
        """A problem at the deepest of these keys that the file really has."""
        node, line = self._tree, 0
        for key in keys:
            if not isinstance(node, CommentedMap | CommentedSeq) or key not in (node.lc.data or {}):
                break
            line, node = node.lc.data[key][0], node[key]
        return Problem(self.path, line + 1, text)

    def problem_with(self, needle: str, text: str) -> Problem:
        """A problem on the first line that holds this text."""
        lines = enumerate(self._text.splitlines(), 1)
        return Problem(self.path, next((n for n, line in lines if needle in line), 1), text)

    def _read(self, yaml: YAML) -> Any:
        try:
            if self.path.stat().st_size > MOST_BYTES:
                raise self._refusal(f"the file is larger than {MOST_BYTES // 1024} KiB")
            self._text = decode(self.path.read_bytes())
            return yaml.load(self._text)
        except OSError as error:
            raise self._refusal(f"cannot be read: {error.strerror}") from None
        except MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise self._refusal(f"not valid YAML: {error.problem}", line) from None
        except (YAMLError, ValueError) as error:
            raise self._refusal(f"not valid YAML: {str(error).splitlines()[0]}") from None
        except RecursionError:
            raise self._refusal(f"nested more than {MOST_DEPTH} deep") from None

    def _plain(self, node: Any, depth: int) -> Any:
        # Aliases can make a small file expand without end, so count what it expands to.
        self._values += 1
        if self._values > MOST_VALUES:
            raise self._refusal(f"the file holds more than {MOST_VALUES} values")
        if depth > MOST_DEPTH:
            raise self._refusal(f"nested more than {MOST_DEPTH} deep")
        if isinstance(node, dict):
            return {key: self._plain(value, depth + 1) for key, value in node.items()}
        if isinstance(node, list):
            return [self._plain(value, depth + 1) for value in node]
        kinds = (bool, int, float, str)
        return next((kind(node) for kind in kinds if isinstance(node, kind)), node)

    def _refusal(self, text: str, line: int = 1) -> CurriculumError:
        return CurriculumError([Problem(self.path, line, text)])
