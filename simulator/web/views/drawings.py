import textwrap

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control

from curriculum.schema.gestures import Motion
from simulator.live import drawings, figure
from simulator.web.access import SignedIn

_LINE = 11
_PAINT = {
    "red": "#d21f26",
    "yellow": "#ffd21f",
    "green": "#17a24a",
    "white": "#fff",
    "blue": "#1f56d2",
    "purple": "#7a2bb8",
}
_LAMPS = {"red": "#ff2a2a", "yellow": "#ffc400"}
_LEANS = {"level": 0, "upright": 90, "left": 45, "right": -45}
# Degrees clockwise from level, for an arm that points left.
_ANGLES = {"lowered": -45, "hanging": -90, "drooping": -20, "raised": 35}


@cache_control(private=True, max_age=3600)
def drawing(request: SignedIn, name: str) -> HttpResponse:
    """A person is drawn moving, unless one `frame` is asked for."""
    try:
        name, wording = drawings.parse(f"{name}?{request.GET.urlencode()}")
    except LookupError:
        raise Http404 from None
    held_colour, _, held = wording["holding"].rpartition("-")
    frames = {str(n): n for n in range(figure.FRAMES)}
    motion = Motion(wording["motion"]) if wording["motion"] else None
    context = {
        **wording,
        "lines": textwrap.wrap(wording["text"], _LINE),
        "paint": _PAINT[wording["colour"]],
        "angle": _ANGLES.get(wording["arm"], 0),
        "lamp": _LAMPS.get(wording["colour"], "#fffdf2"),
        "lean": _LEANS[wording["bar"]],
        "held": held,
        "held_colour": held_colour,
        "pose": figure.pose(motion, frames.get(request.GET.get("frame", ""))),
    }
    return render(request, f"drawings/{name}.svg", context, content_type="image/svg+xml")
