from enum import StrEnum


class Task(StrEnum):
    """What a shunter can do with something that is within reach."""

    THROW = "throw"
    LOCK = "lock"
    OPEN = "open"  # a door, or a derail off the rail
    SHUT = "shut"
    STOP_TRAFFIC = "stop-traffic"
    APPLY_HANDBRAKE = "apply-handbrake"
    RELEASE_HANDBRAKE = "release-handbrake"
    JOIN_HOSES = "join-hoses"
    PART_HOSES = "part-hoses"
    UNCOUPLE = "uncouple"
    DROP_THE_PIN = "drop-the-pin"
    ASK_THE_FITTER = "ask-the-fitter"
    REMOVE_TAG = "remove-tag"
    RIDE_PLATFORM = "ride-platform"
    RIDE_STEP = "ride-step"
    STEP_OFF = "step-off"
