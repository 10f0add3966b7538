from enum import StrEnum


class Habit(StrEnum):
    """A way in which a lesson can make a simulated worker go wrong."""

    LEAVES_WITHOUT_ORDER = "leaves-without-order"
    LEAVES_WITHOUT_GUARD = "leaves-without-guard"
    IGNORES_SIGNALS = "ignores-signals"
    SPEEDS = "speeds"
    IGNORES_RESTRICTIONS = "ignores-restrictions"
    FORGETS_TRAIN_LENGTH = "forgets-train-length"
    SILENT_AT_CROSSINGS = "silent-at-crossings"
    OVERRUNS = "overruns"
    MISCOPIES = "miscopies"
    MISREADS_ONCE = "misreads-once"
    READS_BACK_FROM_MEMORY = "reads-back-from-memory"
    REPORTS_EARLY = "reports-early"
    FULFILS_EARLY = "fulfils-early"
    NEVER_REPORTS = "never-reports"
