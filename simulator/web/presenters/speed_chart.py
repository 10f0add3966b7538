from collections.abc import Sequence
from typing import Any

from simulator.records.models import Finding

WIDTH, HEIGHT = 1000, 130
_GRID = 10


def speed_chart(track: Sequence[Sequence[float]], findings: Sequence[Finding]) -> dict[str, Any]:
    """Speed and the limit against time, from samples of tick, position, speed and limit."""
    end = max(1, int(track[-1][0]))
    top = (int(max(max(sample[2:]) for sample in track)) // _GRID + 1) * _GRID

    def x(tick: float) -> str:
        return f"{min(tick, end) * WIDTH / end:.1f}"

    def y(speed: float) -> str:
        return f"{HEIGHT - speed * HEIGHT / top:.1f}"

    def line(column: int) -> str:
        return " ".join(f"{x(sample[0])},{y(sample[column])}" for sample in track)

    return {
        "end": end,
        "speed": line(2),
        "limit": line(3),
        "grid": [(speed, y(speed)) for speed in range(0, top + 1, _GRID * (1 + top // 50))],
        "marks": [(number, x(each.tick), each.severity) for number, each in enumerate(findings, 1)],
    }
