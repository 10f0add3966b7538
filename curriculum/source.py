"""Reads one YAML file, and keeps its line numbers so that errors can point into it."""

import codecs
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from curriculum.mends import mend_for

MOST_BYTES = 256 * 1024
MOST_VALUES = 20_000
MOST_DEPTH = 20
_MEND_SIZE = "Split it, or make it simpler."
_MEND_YAML = "Indent with spaces, close each bracket, and quote any text that has a colon."

Model = TypeVar("Model", bound=BaseModel)
Keys = Sequence[str | int]


@dataclass(frozen=True)
class Problem:
    path: Path
    line: int
    text: str
    mend: str = ""

    def __str__(self) -> str:
        text = f"{self.text.rstrip('.')}. {self.mend}" if self.mend else self.text
        return f"{self.path}:{self.line}: {text}"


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
            text = f"{where}: {detail['msg'].removeprefix('Value error, ')}"
            # A check of the whole file has no key, but names the value that it objects to.
            named = not keys and re.search(r"'(.+?)'", detail["msg"])
            problems.append(
                self.problem_with(named[1], text, mend_for(detail))
                if named
                else self.problem(keys, text, mend_for(detail))
            )
        return problems

    def problem(self, keys: Keys, text: str, mend: str = "") -> Problem:
        """A problem at the deepest of these keys that the file really has."""
        node, line = self._tree, 0
        for key in keys:
            if not isinstance(node, CommentedMap | CommentedSeq) or key not in (node.lc.data or {}):
                break
            line, node = node.lc.data[key][0], node[key]
        return Problem(self.path, line + 1, text, mend)

    def problem_with(self, needle: str, text: str, mend: str = "") -> Problem:
        """A problem on the first line that holds this text or, failing that, most of its start."""
        lines = ["" if e.lstrip().startswith("#") else e for e in self._text.splitlines()]
        words = needle.split(" ")[:12]
        starts = (" ".join(words[:length]) for length in range(len(words), 0, -1))
        found = (n for start in starts for n, line in enumerate(lines, 1) if start in line)
        return Problem(self.path, next(found, 1), text, mend)

    def _read(self, yaml: YAML) -> Any:
        try:
            if self.path.stat().st_size > MOST_BYTES:
                raise self._refusal(f"the file is larger than {MOST_BYTES // 1024} KiB")
            # Text that is copied from a web page has no-break spaces, which YAML takes for letters.
            self._text = decode(self.path.read_bytes()).replace("\N{NO-BREAK SPACE}", " ")
            return yaml.load(self._text)
        except OSError as error:
            raise self._refusal(
                f"cannot be read: {error.strerror}", 1, "Check who may read it."
            ) from None
        except MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise self._refusal(f"not valid YAML: {error.problem}", line, _MEND_YAML) from None
        except (
            YAMLError,
            ValueError,
            TypeError,
            LookupError,
            AttributeError,
            AssertionError,
        ) as error:
            raise self._refusal(
                f"not valid YAML: {str(error).partition(chr(10))[0]}", 1, _MEND_YAML
            ) from None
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

    def _refusal(self, text: str, line: int = 1, mend: str = _MEND_SIZE) -> CurriculumError:
        return CurriculumError([Problem(self.path, line, text, mend)])
