import textwrap

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control

from simulator.live import drawings
from simulator.web.access import SignedIn

_LINE = 11


@cache_control(private=True, max_age=3600)
def drawing(request: SignedIn, name: str) -> HttpResponse:
    try:
        name, wording = drawings.parse(f"{name}?{request.GET.urlencode()}")
    except LookupError:
        raise Http404 from None
    context = {**wording, "lines": textwrap.wrap(wording["text"], _LINE)}
    return render(request, f"drawings/{name}.svg", context, content_type="image/svg+xml")
