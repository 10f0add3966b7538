"""The Train Controller's replies to calls that are not part of issuing an authority."""

from simulator.engine.events import Said
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Intent
from simulator.engine.workers.control.bookwork import Bookwork
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.building import numeral
from simulator.phrases.reports import statement_in, tells_of_a_failure


class Answering:
    def __init__(self, railway: Railway, handset: Handset, bookwork: Bookwork) -> None:
        self._railway, self._handset, self._bookwork = railway, handset, bookwork

    def emergency(self, owed: Said) -> Intent:
        reply, scenes = self._handset.reply, self._railway.script.awaiting(owed.seat)
        is_located = bool(owed.message.places or owed.message.post)
        if is_located and not any(scene.step.emergency for scene in scenes):
            done = (
                "Received. Help is on its way. "
                f"The emergency is dealt with. {self._handset.seat}, out."
            )
            return reply(owed, done, "Send help, and free the channel.", "hrsa/7/4.1")
        asking = (
            f"{self._handset.seat} receives your emergency call. "
            "Where are you, who are you, and what help do you need, over."
        )
        return Intent(
            "Answer an emergency before anything else.",
            "hrsa/7/4.1",
            self._handset.say(f"{owed.seat}, {asking}"),
        )

    def reply(self, owed: Said) -> Intent | None:
        message, handset = owed.message, self._handset
        if is_only_a_call(owed):
            return handset.answer(owed)
        if message.does(Act.IRREGULAR) and message.mentions("signal"):
            noted = "Received. I will tell the signals maintainer, out."
            return handset.reply(owed, noted, "Have the signal repaired.", "hrsa/9/12")
        if self._railway.yard and not message.does(Act.SAY_AGAIN, Act.REQUEST):
            return handset.reply(owed, "Received, over.", "Note the report.", "hrsa/20/9.1")
        scenario = self._railway.scenario
        has_hazards = (scenario.fixtures or scenario.obstructions) and not scenario.script
        if (has_hazards and message.does(Act.DETONATORS, Act.OBSTRUCTION)) or (
            any(each.kind.stops_the_job for each in self._railway.mishaps)
            and (message.does(Act.OBSTRUCTION) or tells_of_a_failure(message))
        ):
            hold = "Received. Stay where you are until I call you, out."
            return handset.reply(owed, hold, "Hold the train.", "hrsa/8/3.4.2")
        if message.does(Act.OVERRUN, Act.INCOMPLETE, Act.CHALLENGE) and not self._is_about_a_form(
            owed
        ):
            hold = "Received. Stay where you are until I call you, out."
            return handset.reply(
                owed, hold, "Hold the train while you look into it.", "hrsa/15/3.4"
            )
        if message.does(Act.SAY_AGAIN) and not handset.lines:
            return handset.say_again()
        if message.does(Act.STANDBY):
            return handset.reply(owed, "Standing by, over.", "They need a moment.", "hrsa/7/2.4")
        if message.does(Act.FULFILLED):
            known = {numeral(each.form.number) for each in self._bookwork.fulfilled}
            if message.orders and known.isdisjoint(message.orders):
                return handset.reply(
                    owed,
                    "You hold no order with that number. Say again, over.",
                    "That number is wrong.",
                    "hrsa/7/3.5",
                )
            return handset.sign_off(owed)
        return None

    def close(self, owed: Said) -> Intent:
        """The last word, when there is nothing to issue to this caller."""
        message, reply = owed.message, self._handset.reply
        scenes = [
            each
            for each in self._railway.script.scenes
            if owed.seat in (each.speaker, each.listener)
        ]
        if message.does(Act.REQUEST):
            why = "You cannot safely give them that now. Say so."
            return reply(
                owed,
                "Negative, I cannot give you that yet. I will call you, out.",
                why,
                "hrsa/12/3",
            )
        if any(
            each.said and not each.is_over and each.speaker == self._handset.seat for each in scenes
        ):
            return reply(
                owed,
                "Negative, that is not what I asked for. Say again, over.",
                "Ask again.",
                "hrsa/7/3.5",
            )
        if statement := statement_in(message, owed.seat.name):
            named = statement.place or message.post
            words = f"Received at {self._railway.clock} Hrs" if named else "Report your position"
            return reply(owed, f"{words}, over.", "Acknowledge the report.", "hrsa/12/9")
        answered = (each for each in scenes if each.answered and each.expects)
        if any(all(map(message.mentions, each.expects)) for each in answered):
            return reply(owed, "Received, over.", "Acknowledge it.", "hrsa/7/3.3")
        if any(each.words in message.plain for each in scenes) or message.does(
            Act.ACKNOWLEDGE, Act.CORRECT, Act.ANSWER, Act.CANCELLED, Act.DEPARTING, Act.READY
        ):
            return self._handset.sign_off(owed)
        return self._handset.ask_again(owed)

    def _is_about_a_form(self, owed: Said) -> bool:
        last = self._railway.book[-1] if self._railway.book else None
        return last is not None and last.holder == owed.seat and not last.in_effect_at
