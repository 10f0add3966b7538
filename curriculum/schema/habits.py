from enum import StrEnum


class Habit(StrEnum):
    """A way in which a lesson can make a simulated worker behave, usually wrongly."""

    # At the controls
    LEAVES_WITHOUT_ORDER = "leaves-without-order"
    LEAVES_WITHOUT_GUARD = "leaves-without-guard"
    IGNORES_SIGNALS = "ignores-signals"
    IGNORES_POINTS = "ignores-points"
    SPEEDS = "speeds"
    IGNORES_RESTRICTIONS = "ignores-restrictions"
    FORGETS_TRAIN_LENGTH = "forgets-train-length"
    SILENT_AT_CROSSINGS = "silent-at-crossings"
    OVERRUNS = "overruns"

    # At signals and signs
    PASSES_WITHOUT_STOPPING = "passes-without-stopping"
    FORGETS_RESTRICTED_SPEED = "forgets-restricted-speed"
    TRUSTS_ANY_GREEN = "trusts-any-green"
    TRUSTS_ODD_SIGNALS = "trusts-odd-signals"
    OBEYS_OLD_SIGNALS = "obeys-old-signals"
    IGNORES_ORDER_SIGNALS = "ignores-order-signals"
    IGNORES_OBSTRUCTIONS = "ignores-obstructions"
    IGNORES_DERAILS = "ignores-derails"
    IGNORES_DETONATORS = "ignores-detonators"
    MISCOUNTS_DETONATORS = "miscounts-detonators"
    NEVER_WHISTLES_A_WARNING = "never-whistles-a-warning"
    NEVER_DIMS = "never-dims"
    CONFUSES_DIRECTIONS = "confuses-directions"
    NEVER_ACKNOWLEDGES = "never-acknowledges"

    # On the ground
    USES_THE_WRONG_THING = "uses-the-wrong-thing"
    SIGNALS_VAGUELY = "signals-vaguely"
    NEVER_STOPS_SHORT = "never-stops-short"
    COUPLES_AT_SPEED = "couples-at-speed"
    SKIPS_THE_BRAKE_TEST = "skips-the-brake-test"
    STARTS_WITH_ALL_RIGHT = "starts-with-all-right"
    NEVER_JOINS = "never-joins"
    CLEARS_REGARDLESS = "clears-regardless"
    CALLS_ON_EARLY = "calls-on-early"
    NEVER_RESTORES = "never-restores"

    # With an order
    MISCOPIES = "miscopies"
    MISREADS_ONCE = "misreads-once"
    READS_BACK_FROM_MEMORY = "reads-back-from-memory"
    NEVER_SPELLS = "never-spells"
    ACCEPTS_ANY_ORDER = "accepts-any-order"
    IGNORES_CONDITIONS = "ignores-conditions"
    TAKES_ANY_TRAIN = "takes-any-train"
    ENTERS_UNINVITED = "enters-uninvited"
    LEAVES_UNREPORTED = "leaves-unreported"
    REPORTS_EARLY = "reports-early"
    ASSUMES_COMPLETE = "assumes-complete"
    FULFILS_EARLY = "fulfils-early"
    NEVER_REPORTS = "never-reports"
    REPORTS_DEPARTURES = "reports-departures"
    EAGER_GUARD = "eager-guard"

    # On the radio
    SAYS_OVER_AND_OUT = "says-over-and-out"
    GIVES_NO_NAMES = "gives-no-names"
    GUESSES = "guesses"
    TALKS_OVER_EMERGENCIES = "talks-over-emergencies"
    UNDERSTATES_EMERGENCIES = "understates-emergencies"

    # At the desk
    CONFIRMS_ANYTHING = "confirms-anything"
    NEVER_UNDERLINES = "never-underlines"
    NEVER_PLOTS = "never-plots"
    NEVER_BLOCKS = "never-blocks"
    NEVER_WARNS = "never-warns"
    CANCELS_ON_THE_MOVE = "cancels-on-the-move"
    GRANTS_AT_ONCE = "grants-at-once"
    HURRIES_THE_HANDOVER = "hurries-the-handover"
