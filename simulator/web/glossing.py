"""Linking the terms in a piece of text to the glossary."""

import re
from functools import cache

from django.urls import reverse
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.text import slugify

from curriculum.schema.theory import Term
from simulator.records.content import installed

# A shorter word on its own, such as "cross" or "points", is as often used in its everyday sense.
_SHORTEST_WORD = 8


@cache
def _names(rulebook: str) -> tuple[re.Pattern[str], dict[str, Term]]:
    named = {
        name: term
        for term in installed().terms.values()
        for name in (term.term, *term.also)
        if term.rule.startswith(f"{rulebook}/")
        and (name.isupper() or " " in name or len(name) >= _SHORTEST_WORD)
    }
    longest_first = sorted(named, key=len, reverse=True)
    choices = (re.escape(e) if e.isupper() else f"(?i:{re.escape(e)})" for e in longest_first)
    pattern = re.compile(rf"\b({'|'.join(choices) or '(?!)'})s?\b")
    return pattern, {name.casefold(): term for name, term in named.items()}


def glossed(text: str, rule: str = "hrsa") -> SafeString:
    """Each term is linked once, and only to what it means in the rulebook that `rule` is from."""
    (pattern, terms), parts, at = _names(rule.partition("/")[0]), list[str](), 0
    seen: set[Term] = set()
    for found in pattern.finditer(text):
        if (term := terms[found[1].casefold()]) not in seen:
            seen.add(term)
            url = f"{reverse('glossary')}#{slugify(term.term)}"
            link = format_html(
                '<a class="term" href="{}" title="{}">{}</a>', url, term.means, found[0]
            )
            parts += [escape(text[at : found.start()]), link]
            at = found.end()
    return mark_safe("".join([*parts, escape(text[at:])]))
