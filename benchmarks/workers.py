"""What the scheduler adds to a quick solve, alone and behind long ones, and how soon each engine obeys a stop.

python -m benchmarks.workers HARD_FILE --stations M

HARD_FILE must be small enough for `mp`. An engine that finishes it within two seconds shows no stop time.
"""

import argparse
import statistics
import time
from itertools import count

import asalbp
from asalbp.domain.question import Question
from asalbp.engines.warmup import compile_search
from asalbp.files.samples import SAMPLES
from asalbp.solving.solve import solve_question
from asalbp.solving.tradeoff import solve_staircase
from asalbp.workers.job import Job
from asalbp.workers.visitor import Service, Visitor

QUICK_SOLVES = 50
PATIENCE = 60

_unasked_cycle_times = count(100)


def overheads_ms(visitor: Visitor) -> list[float]:
    """From submitting to having the answer, less the time that the engine took."""
    overheads = []
    for _ in range(QUICK_SOLVES):
        started = time.perf_counter()
        job = visitor.submit("quick", solve_question, Question.ask(SAMPLES[0].graph, next(_unasked_cycle_times)))
        job.wait(PATIENCE)
        overheads.append(1000 * (time.perf_counter() - started - job.latest.seconds))
    return overheads


def stop_time(job: Job) -> str:
    if job.wait(2):
        return f"{job.state} before the stop {job.message}"
    started = time.perf_counter()
    job.stop()
    job.wait(PATIENCE)
    return f"{1000 * (time.perf_counter() - started):.0f} ms"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file")
    parser.add_argument("--stations", type=int, required=True)
    args = parser.parse_args()
    graph = asalbp.read(args.file)
    compile_search()
    service = Service.start()
    visitor = Visitor(service)
    overheads_ms(visitor)
    time.sleep(5)  # for the other workers to start

    def report(label: str, overheads: list[float]) -> None:
        print(f"{label}: median {statistics.median(overheads):.1f} ms, slowest {max(overheads):.1f} ms")

    report("Added to a quick solve", overheads_ms(visitor))
    long = [
        Visitor(service).submit("long", solve_staircase, Question.ask(graph, stations=1), time_limit=60)
        for _ in range(service.caps.solves + 2)
    ]
    time.sleep(4)
    report(f"The same beside long jobs ({', '.join(job.state for job in long)})", overheads_ms(visitor))
    for job in long:
        print(f"Stop of a staircase ({job.state}): {stop_time(job)}")
    for engine in ("search", "mm", "mp", "rules"):
        job = visitor.submit(
            "long", solve_question, Question.ask(graph, stations=args.stations), engine=engine, time_limit=60
        )
        print(f"Stop of {engine}: {stop_time(job)}")
    service.scheduler.close()


if __name__ == "__main__":
    main()
