"""The pages that teach are shown in the railway's own words. The register keeps its entries'."""

from collections.abc import Callable
from functools import lru_cache

from django.http import HttpRequest, HttpResponse

from simulator.phrases.dialect import Dialect
from simulator.records.content import installed

_TEACHING = frozenset(
    {"", "lessons", "paths", "runs", "join", "class", "theory", "papers", "glossary"}
    | {"signals", "drills"}
)


def dialect() -> Dialect:
    return _dialect(tuple(installed().words.items()))


@lru_cache(maxsize=1)
def _dialect(words: tuple[tuple[str, str], ...]) -> Dialect:
    return Dialect(dict(words))


def middleware(respond: Callable[[HttpRequest], HttpResponse]) -> Callable[..., HttpResponse]:
    def in_local_words(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        is_a_page = response.get("Content-Type", "").startswith("text/html")
        if is_a_page and installed().words and request.path.split("/")[1] in _TEACHING:
            response.content = dialect().local(response.text)
        return response

    return in_local_words
