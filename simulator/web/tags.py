from django import template
from django.conf import settings
from django.urls import reverse

from curriculum.loader import built_in
from curriculum.schema.reference import Rule
from simulator.live import drawings
from simulator.records.competence import title_of

register = template.Library()


@register.filter
def drawing_url(drawing: str) -> str:
    name, mark, query = drawing.partition("?")
    return reverse("drawing", args=[name]) + mark + query


@register.filter
def looks(drawing: str) -> str:
    return drawings.describe(drawing)


@register.filter
def cite(rule: str) -> str:
    return built_in().cite(rule)


@register.filter
def rule(identifier: str) -> Rule:
    return built_in().rules[identifier]


@register.filter
def competency(slug: str) -> str:
    return title_of(slug)


@register.simple_tag
def is_demo() -> bool:
    return bool(settings.DEMO)
