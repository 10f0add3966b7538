"""Drawings of people as they signal."""

from curriculum.schema.gestures import Holding
from simulator.live.drawings import reference
from simulator.phrases.gestures import Gesture


def figure_of(gesture: Gesture | None, *, dark: bool, dress: str = "", view: str = "") -> str:
    holding = gesture and gesture.holding is not Holding.NOTHING and gesture.holding.value
    motion = gesture and gesture.motion.value
    return reference("person", dress=dress, view=view, holding=holding, motion=motion, night=dark)
