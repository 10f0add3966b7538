"""Measures real servers on loopback. docs/performance.md gives the method."""

import asyncio
import json
import resource
from argparse import ArgumentParser
from tempfile import TemporaryDirectory

from tests.benchmark import kills, load, pages
from tests.benchmark.servers import ask

PARTS = ("load", "scale", "resume", "pages", "browser", "kills", "turnover", "soak")


def on_a_new_site(measure, *arguments):
    with TemporaryDirectory() as folder:
        figures = measure(folder, *arguments)
        return asyncio.run(figures) if asyncio.iscoroutine(figures) else figures


def measured(part, options):
    runs, seconds = options.runs, 10 if options.quick else 30
    match part:
        case "load":
            return on_a_new_site(load.live_runs, runs, seconds)
        case "scale":
            sizes = (runs // 10, runs // 5, 2 * runs // 5)
            return {"scale": [on_a_new_site(load.live_runs, each, seconds) for each in sizes]}
        case "resume":
            return {"resume_seconds": json.loads(on_a_new_site(ask, "resuming"))}
        case "pages":
            return {"page_ms": {each: on_a_new_site(pages.register, each) for each in (500, 5000)}}
        case "browser":
            return {"browser": on_a_new_site(pages.in_a_browser)}
        case "kills":
            return {"kills": on_a_new_site(kills.kills, 50, 20)}
        case "turnover":
            return {"turnover": on_a_new_site(load.turnover)}
    return {"soak_by_minute": on_a_new_site(load.soak, runs, options.minutes)}


def main():
    parser = ArgumentParser(prog="bin/benchmark", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="only the live runs, for 10 seconds")
    parser.add_argument("--json", action="store_true")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--runs", type=int, help="500, or 100 with --quick")
    parser.add_argument("--minutes", type=int, default=20, help="of the soak")
    options = parser.parse_args()
    if options.runs is None:
        options.runs = 100 if options.quick else 500
    if options.runs < 20 or options.minutes < 1:
        parser.error("--runs must be 20 or more, and --minutes 1 or more")
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, min(4 * options.runs, hard)), hard))
    figures = {}
    for part in ["load"] if options.quick else options.only:
        figures |= (new := measured(part, options))
        for name, figure in () if options.json else new.items():
            print(f"{name:26}{json.dumps(figure)}", flush=True)
    if options.json:
        print(json.dumps(figures))


main()
