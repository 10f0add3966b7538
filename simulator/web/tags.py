from django import template
from django.conf import settings
from django.urls import reverse
from django.utils.html import format_html

from curriculum.schema.reference import Rule
from simulator.live import drawings
from simulator.records.competence import title_of
from simulator.records.content import installed
from simulator.web.glossing import glossed

register = template.Library()
register.filter(glossed)


@register.filter
def drawing_url(drawing: str) -> str:
    name, mark, query = drawing.partition("?")
    return reverse("drawing", args=[name]) + mark + query


@register.filter
def looks(drawing: str) -> str:
    return drawings.describe(drawing)


@register.simple_tag
def picture(drawing: str, *, still: bool = False) -> str:
    """A drawing against the sky, or against the dark if it is a night one."""
    url = drawing_url(drawing) + ("&frame=3" if still and "motion=" in drawing else "")
    sky = "night" if drawings.parse(drawing)[1]["night"] else "day"
    return format_html('<img class="{}" src="{}" alt="{}">', sky, url, looks(drawing))


@register.filter
def cite(rule: str) -> str:
    return installed().cite(rule)


@register.filter
def rule(identifier: str) -> Rule:
    return installed().rules[identifier]


@register.filter
def clause_title(rule: str) -> str:
    section = installed().sections.get(rule.rpartition("/")[0])
    return section.rules.get(rule, "") if section else ""


@register.filter
def competency(slug: str) -> str:
    return title_of(slug)


@register.filter
def duration(minutes: int) -> str:
    return f"{minutes // 60} h {minutes % 60} min" if minutes >= 60 else f"{minutes} min"


@register.simple_tag
def is_demo() -> bool:
    return bool(settings.DEMO)
