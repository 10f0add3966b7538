"""What a driver has to say apart from orders and crosses: requests, replies and emergencies."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.scenario import TrainSetting
from simulator.engine.events import Event, Said
from simulator.engine.outlook import Outlook
from simulator.engine.script import Scene
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.reporting import whereabouts
from simulator.engine.workers.handset import EMERGENCY, Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL


class Errands:
    def __init__(
        self, outlook: Outlook, handset: Handset, setting: TrainSetting, habits: Collection[Habit]
    ) -> None:
        self._outlook, self._handset, self._setting, self._habits = (
            outlook,
            handset,
            setting,
            habits,
        )
        self._has_asked = False

    def notice(self, event: Event) -> None:
        if isinstance(event, Said) and event.seat == self._handset.seat:
            self._has_asked |= event.message.does(Act.REQUEST)

    def reply(self, owed: Said) -> Intent | None:
        handset, message = self._handset, owed.message
        if is_only_a_call(owed):
            return handset.answer(owed)
        if message.mentions("breaking up"):
            if Habit.GUESSES in self._habits:
                return handset.sign_off(owed)
            return handset.reply(
                owed, "Say again, over.", "Part of that was lost. Never guess.", "hrsa/7/3.5"
            )
        # Words that were heard but not understood are better put another way than repeated.
        if (
            message.does(Act.SAY_AGAIN)
            and not handset.to_answer
            and not message.mentions("not understand")
        ):
            return handset.say_again()
        if message.does(Act.WHERE) and not message.does(Act.STOP) and not handset.to_answer:
            where = f"{handset.seat} is {whereabouts(self._outlook)}, over."
            return handset.reply(
                owed, where.removeprefix("Driver of "), "Say where you are.", "hrsa/12/9"
            )
        is_news = message.mentions("twa") or message.mentions("worksite")
        if not message.acts and not is_news and not handset.to_answer:
            return handset.ask_again(owed)
        return None

    def intents(self) -> Iterator[Intent]:
        handset, setting, outlook = self._handset, self._setting, self._outlook
        for scene in handset.to_answer:
            if scene.step.emergency and Habit.UNDERSTATES_EMERGENCIES not in self._habits:
                yield self._emergency(scene)
            else:
                why = (
                    "Give Train Control their answer."
                    if scene.speaker == CONTROL
                    else "Pass that on to Train Control."
                )
                yield handset.tell(CONTROL, scene.step.reply or "", why, "hrsa/7/3.1")
        if scene_due := handset.lines:
            yield handset.tell(scene_due.listener, scene_due.step.say, "Tell them.", "hrsa/12/9")
        wants_an_order = (
            setting.asks and not self._has_asked and not any(e.took_effect for e in outlook.pad)
        )
        if wants_an_order and setting.asks and outlook.is_due(setting.asks):
            at = whereabouts(outlook).removeprefix("stopped ")
            request = f"Train {setting.number} {at} requests a Train Order to {setting.bound_for}"
            yield handset.tell(CONTROL, request, "Ask for your order.", "hrsa/12/6")

    def _emergency(self, scene: Scene) -> Intent:
        handset = self._handset
        if handset.owed_to(CONTROL) and handset.emergency == handset.seat:
            details = f"{handset.seat}, {whereabouts(self._outlook)}. {scene.step.reply}, over."
            return Intent(
                "Say where you are, who you are, and what help you need.",
                "hrsa/7/4.3",
                handset.say(details),
            )
        if handset.is_waiting and handset.emergency == handset.seat:
            return Intent("Pause for an answer.", "hrsa/7/4.2")
        why = "This is an emergency. Say the word three times, then briefly what has happened."
        return Intent(
            why, "hrsa/7/4.2", handset.say(f"{EMERGENCY} {scene.step.say.partition('.')[0]}, over.")
        )
