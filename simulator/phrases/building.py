"""Builds clauses from the rules of `order.lark`: each method is named for its rule."""

from decimal import Decimal
from typing import Any

from lark import Token, Transformer, v_args

from simulator.phrases import clauses as c


def numeral(token: str) -> str:
    """Order 07 is Order 7."""
    return str(token).lstrip("0") or "0"


@v_args(inline=True)
class Builder(Transformer[Token, tuple[c.Clause, ...]]):
    guard_in_charge = staticmethod(c.GuardInCharge)
    proceed = staticmethod(c.Proceed)
    set_back = staticmethod(c.SetBack)
    work = staticmethod(c.Work)
    journeys = staticmethod(c.Journeys)
    remain = staticmethod(c.Remain)
    assistance_to = staticmethod(c.Assistance)
    recover = staticmethod(c.Recover)
    after_crossing = staticmethod(c.AfterCrossing)
    stop_and_report = staticmethod(c.StopAndReport)
    report_through = staticmethod(c.ReportThrough)
    report_before_departure = staticmethod(c.ReportBeforeDeparture)
    stop_at = staticmethod(c.StopAt)
    shunt = staticmethod(c.Shunt)
    shunt_advice = staticmethod(c.ShuntAdvice)
    pass_signal = staticmethod(c.PassSignal)
    enter_yard = staticmethod(c.EnterYard)
    do_not_enter = staticmethod(c.DoNotEnter)

    def order(self, *clauses: c.Clause) -> tuple[c.Clause, ...]:
        return clauses

    def go_back(self, end: c.Point, by: Token | None) -> c.Clause:
        return c.Return(end, str(by) if by else None)

    def cancel(self, number: Token, at: c.Point | None) -> c.Clause:
        return c.Cancel(numeral(number), at)

    def fulfil_first(self, number: Token) -> c.Clause:
        return c.FulfilFirst(numeral(number))

    def cross(self, train: c.TrainId, at: c.Point | None) -> c.Clause:
        return c.Meet("cross", train, at)

    def overtake(self, train: c.TrainId, at: c.Point | None) -> c.Clause:
        return c.Meet("pass", train, at)

    def allow_to_pass(self, train: c.TrainId, at: c.Point | None) -> c.Clause:
        return c.Meet("allow to pass", train, at)

    def enter_and_shunt(self) -> c.Clause:
        return c.EnterYard(shunts=True)

    def other_order(self, train: c.TrainId, number: Token, end: c.Point) -> c.Clause:
        return c.OtherOrder(train, numeral(number), end)

    def stop_for_worksite(self, at: c.Point) -> c.Clause:
        return c.StopAt(at, for_worksite=True)

    def stop_until_admitted(self, at: c.Point) -> c.Clause:
        return c.StopAt(at, until_admitted=True)

    def tsr(self, speed: Token, unit: Token, start: c.Point, end: c.Point) -> c.Clause:
        return c.SpeedRestriction(Decimal(speed), str(unit), start, end)

    def tsr_at(self, speed: Token, unit: Token, at: c.Point) -> c.Clause:
        return c.SpeedRestriction(Decimal(speed), str(unit), at, None)

    def tsr_over_points(self, speed: Token, unit: Token, end: Any, place: Token) -> c.Clause:
        return self.tsr_at(speed, unit, c.Spot(str(place), end=end))

    def tsr_on_curve(self, speed: Token, unit: Token, _curve: Token) -> c.Clause:
        return c.SpeedRestriction(Decimal(speed), str(unit), None, None)

    def attended(self, place: Token) -> c.Clause:
        return c.Attendance(str(place), attended=True)

    def unattended(self, place: Token) -> c.Clause:
        return c.Attendance(str(place), attended=False)

    def worksite(self, *parts: Any) -> c.Clause:
        return c.WorksiteAdvice(*parts[-2:])

    def following(self, _vehicle: str | None = None) -> c.Clause:
        return c.FollowingAdvice()

    def advice(self, *parts: object) -> c.Clause:
        return c.Advice(tuple(part for part in parts if isinstance(part, c.Spot | c.Post)))

    def location(self, place: Token) -> c.Point:
        return c.Spot(str(place))

    def on_track(self, place: Token, track: str) -> c.Point:
        return c.Spot(str(place), track=track)

    def yard_limit(self, place: Token) -> c.Point:
        return c.Spot(str(place), yard_limit=True)

    def end_sign(self, place: Token, end: Any) -> c.Point:
        return c.Spot(str(place), yard_limit=True, end=end)

    def post(self, unit: Token, figure: Token) -> c.Point:
        return c.Post(str(unit), Decimal(figure))

    def end(self, phrase: Token) -> str:
        return phrase.split()[0]

    def track(self, phrase: Token) -> str:
        return str(phrase)

    def signal(self, _place: Token | None, name: Token, number: Token | None) -> str:
        return f"{name} {number}" if number else str(name)

    def places(self, *names: Token) -> tuple[str, ...]:
        return tuple(map(str, names))

    numbers = places

    def train(self, number: Token, unit: str | None) -> c.TrainId:
        return c.TrainId(str(number), unit)

    def unit(self, kind: Token | None, number: Token) -> str:
        gap = " " if kind and kind.type == "VEHICLE" else ""
        return f"{(kind or '').upper()}{gap}{number}"
