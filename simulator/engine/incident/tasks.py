"""What a crew can be sent to do, and what they can put out."""

from enum import StrEnum


class Job(StrEnum):
    SECURE = "secure"
    RELEASE = "release"
    DIVIDE = "divide"
    TEST_BRAKES = "test-brakes"
    LEAD_FROM_THE_REAR = "lead-from-the-rear"
    LIFT_PROTECTION = "lift-protection"
    EVACUATE_LEFT = "evacuate-left"
    EVACUATE_RIGHT = "evacuate-right"
    FLAG_UP = "flag-up"
    FLAG_DOWN = "flag-down"
    STOP_ROAD = "stop-road"
    WORK_LIGHTS = "work-lights"
    OPEN_ROAD = "open-road"
    LEAVE = "leave"


class Guarding(StrEnum):
    STOP_SIGN = "stop-sign"
    RED_LIGHT = "red-light"
    STOP_AHEAD = "stop-ahead"
    DETONATORS = "detonators"
