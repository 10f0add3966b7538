"""Which drawing shows each thing beside the line, as it is just now."""

from simulator.engine.layout import MAIN_LINE
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.railway import Railway
from simulator.live.drawings import reference

STOP_SIGN = reference("board", colour="red", shape="octagon", text="STOP")
_PLAIN = {
    Thing.STOP_SIGN: STOP_SIGN,
    Thing.STOP_AHEAD: "striped-board",
    Thing.STRANDED: "tail",
    Thing.YARD_ENTRY: "yard-limit",
    Thing.YARD_EXIT: "yard-limit",
    Thing.TERRITORY_START: reference("notice", text="START OF TRAIN ORDER WORKING"),
    Thing.TERRITORY_END: reference("notice", text="END OF TRAIN ORDER WORKING"),
    Thing.WHISTLE_SIGN: "keystone",
    Thing.WORKSITE_WHISTLE: "edged-keystone",
    Thing.LEVEL_CROSSING: "crossbuck",
    Thing.CLEARANCE_POINT: "white-disc",
}
_WORDED = {
    Thing.CONTROL_POINT: "white-diamond",
    Thing.LOCATION_AHEAD: "boards",
    Thing.POST: "post",
    Thing.TRACK_SPEED: "white-square",
    Thing.CURVE_SPEED: "pointed-board",
    Thing.TSR_AHEAD: "triangle-down",
    Thing.TSR_START: "yellow-square",
    Thing.TSR_END: "triangle-up",
}
_HOME_ARMS = {
    Aspect.PROCEED: "lowered",
    Aspect.DROOPING: "drooping",
    Aspect.RAISED: "raised",
    Aspect.CROSSED: "crossed",
}
_ORDER_ARMS = {Aspect.STOP: "level", Aspect.CAUTION: "lowered"}
_LIGHTS = {Aspect.STOP: "red", Aspect.CAUTION: "yellow", Aspect.PROCEED: "green"}
_BACKS = {Thing.DISTANT_SIGNAL: "fishtail", Thing.PERMISSIVE_SIGNAL: "round"}


def front_of(feature: Feature, railway: Railway) -> str | None:
    night = railway.is_dark
    match feature.kind:
        case Thing.HOME_SIGNAL | Thing.OLD_SIGNAL if railway.aspect(feature) is Aspect.ARMLESS:
            return reference("bare-mast", night=night)
        case Thing.HOME_SIGNAL | Thing.OLD_SIGNAL:
            return reference("home", **_arms(feature, railway), night=night)
        case Thing.DISTANT_SIGNAL:
            return reference("distant", night=night)
        case Thing.PERMISSIVE_SIGNAL:
            return reference("searchlight", lit=_LIGHTS.get(railway.aspect(feature)), night=night)
        case Thing.ORDER_SIGNAL:
            aspect = railway.aspect(feature)
            arm = _ORDER_ARMS.get(aspect, "hanging")
            return reference("order-signal", arm=arm, disc=aspect is Aspect.CLOSED, night=night)
        case Thing.FACING_POINTS | Thing.TRAILING_POINTS:
            is_trailing = feature.kind is Thing.TRAILING_POINTS
            return indicator(
                railway.road(
                    feature.place, feature.faces if is_trailing else feature.faces.opposite
                )
            )
        case Thing.DERAIL if feature in railway.derails_off:
            return reference("banner", colour="white")
        case Thing.DERAIL:
            return reference("banner", colour="blue", shape="diamond")
        case Thing.OBSTRUCTION:
            return "tail" if feature.label == "carriage" else feature.label
        case Thing.LEVEL_CROSSING if (incident := railway.incident) and feature.at == incident.road:
            if incident.sees_the_lights(incident.train):
                return reference("crossing-lights", flashing=incident.lights_are_flashing)
        case kind if kind in _WORDED:
            return reference(_WORDED[kind], text=feature.figure or feature.label)
    return _PLAIN.get(feature.kind)


def back_of(signal: Feature, railway: Railway) -> str:
    arms = _arms(signal, railway) if signal.kind is Thing.HOME_SIGNAL else {}
    return reference("signal-back", back=_BACKS.get(signal.kind), **arms, night=railway.is_dark)


def indicator(road: str) -> str:
    colour = "yellow" if road.endswith("Loop") else "red"
    return "green-arrow" if road == MAIN_LINE else reference("dumbbell", colour=colour)


def _arms(signal: Feature, railway: Railway) -> dict[str, str]:
    aspect = railway.aspect(signal)
    below = "lowered" if aspect is Aspect.CAUTION else "level"
    return {"arm": _HOME_ARMS.get(aspect, "level"), "below": below if signal.calling_on else ""}
