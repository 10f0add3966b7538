"""What a Train Controller knows when deciding on an authority."""

from dataclasses import dataclass

from simulator.engine.layout import Layout, Span
from simulator.engine.units import Heading
from simulator.phrases.clauses import Point
from simulator.phrases.forms import Form


@dataclass(frozen=True)
class Entry:
    """An authority, with the last report of its holder."""

    form: Form
    at: Point | None = None
    moving: bool = False
    suspended: bool = False
    heading: Heading | None = None  # which way a restrained train was going, if that is known


@dataclass(frozen=True)
class Standing:
    """A train that holds no authority, and is in the way all the same."""

    train: str
    at: Point


@dataclass(frozen=True)
class Situation:
    layout: Layout
    in_effect: tuple[Entry, ...] = ()
    attended: frozenset[str] = frozenset()
    standing: tuple[Standing, ...] = ()
    blocked: tuple[Span, ...] = ()
