from collections.abc import Callable
from dataclasses import dataclass
from html import escape
from typing import Any

from django.template import Context, Engine


@dataclass(slots=True)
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
        if not self.template:
            data = "".join(f' data-{name}="{escape(str(each))}"' for name, each in context.items())
            return f'<i id="{self.id}"{data}></i>'
        # These figures are coordinates and counts, and looking up a locale for each is slow.
        values = Context(context | {"id": self.id}, use_l10n=False)
        html = Engine.get_default().get_template(f"live/{self.template}.html").render(values)
        if is_new and self.parent:
            return f'<div hx-swap-oob="beforeend:#{self.parent}">{html}</div>'
        return html


def reading(name: str, **data: object) -> Fragment:
    """Figures for a script. They go in most frames, where a template costs ten times as much."""
    return Fragment(name, "", data)
