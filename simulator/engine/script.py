"""Follows a scenario's script: which steps have been said, and which have been answered."""

from collections.abc import Sequence
from dataclasses import dataclass

from curriculum.schema.scenario import Step
from simulator.engine.events import Event, Said, Told
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.parties import CONTROL, Party
from simulator.phrases.plain import plain

_NOISE = "…"


@dataclass(eq=False)
class Scene:
    """One step, and how far it has got."""

    step: Step
    speaker: Party
    listener: Party
    words: str
    expects: tuple[str, ...]
    garbled: bool = False
    said: bool = False
    answered: bool = False

    @property
    def is_over(self) -> bool:
        return self.said and (self.answered or self.step.reply is None)

    @property
    def next_wording(self) -> str:
        """A garbled message breaks up half way through the first time that it is sent."""
        if not self.step.garbled or self.garbled:
            return self.step.say
        words = self.step.say.split()
        return " ".join([*words[: len(words) // 2], _NOISE, "(breaking up)", _NOISE])


class Script:
    def __init__(self, steps: Sequence[Step], gazetteer: Gazetteer) -> None:
        self.scenes = [
            Scene(
                step,
                Party.parse(step.speaker),
                Party.parse(step.listener),
                plain(step.say, gazetteer).text,
                tuple(plain(each, gazetteer).text for each in step.expects),
            )
            for step in steps
        ]

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said | Told):
            return
        for scene in self.scenes:
            if event.seat == scene.speaker and not scene.said:
                scene.said = scene.words in event.message.plain
                scene.garbled |= scene.step.garbled and event.message.mentions("breaking up")
            elif isinstance(event, Said) and (event.seat, event.to) == (scene.listener, CONTROL):
                heard = all(map(event.message.mentions, scene.expects))
                scene.answered |= scene.said and heard

    def awaiting(self, listener: Party) -> list[Scene]:
        return [
            each
            for each in self.scenes
            if each.listener == listener and each.said and not each.is_over
        ]
