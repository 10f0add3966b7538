from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.template.loader import render_to_string


@dataclass(frozen=True)
class Fragment:
    """One element of the live page. It is sent again only when its key changes."""

    id: str
    template: str
    context: dict[str, Any] | Callable[[], dict[str, Any]]  # a function, if costly; then give a key
    key: object = None  # the whole context, unless something narrower is given
    parent: str = ""  # where to append it the first time; otherwise the page has a place for it

    @property
    def state(self) -> object:
        return self.context if self.key is None else self.key

    def render(self, *, is_new: bool) -> str:
        context = self.context() if callable(self.context) else self.context
        html = render_to_string(f"live/{self.template}.html", context | {"id": self.id})
        if is_new and self.parent:
            return f'<div hx-swap-oob="beforeend:#{self.parent}">{html}</div>'
        return html
