"""What a walker under warning lights can see, as plain data. Lengths in metres."""

from typing import Any

from simulator.engine.units import METRE
from simulator.engine.warning_lights import (
    ACROSS,
    BETWEEN_REFUGES,
    LENGTH,
    TRAIN_LENGTH,
    RestrictedPlace,
    Track,
)
from simulator.live.scene import metres

# The cutting is curved, so a train is seen only when it is nearly there.
_SEEN_FROM = -90 * METRE


def scenery(place: RestrictedPlace) -> dict[str, Any]:
    """The walker's own track is drawn nearest, and its trains come from the left."""
    tracks = sorted(place.tracks, key=lambda each: each is not place.beside)
    return {
        "refuges": [*map(metres, range(0, LENGTH + 1, BETWEEN_REFUGES))],
        "length": metres(LENGTH),
        "tracks": [each.name for each in tracks],
        "has_signal": place.beside.plan.signal == "near",
        "lights": [each.name for each in sorted(place.tracks, key=lambda each: each.name)],
    }


def frame(place: RestrictedPlace) -> dict[str, Any]:
    return {
        "along": metres(min(place.at, LENGTH)),
        "across": round(max(0, place.at - LENGTH) / ACROSS, 2),
        "safe": place.is_safe,
        "cleared": place.beside.is_cleared and place.beside.front < 0,
        "lit": {each.name: each.is_lit for each in place.tracks},
        "trains": {each.name: metres(each.front) for each in place.tracks if is_in_sight(each)},
    }


def is_in_sight(track: Track) -> bool:
    return _SEEN_FROM < track.front < LENGTH + TRAIN_LENGTH - _SEEN_FROM
