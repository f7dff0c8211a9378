"""Asking the open project's questions, with the engine and time limit of its settings."""

from collections.abc import Callable
from typing import Any

from asalbp.domain.question import Question
from asalbp.project import Project
from asalbp.ui.shared import jobs


def ask(slot: str, function: Callable[..., object], project: Project, question: Question, **arguments: Any) -> jobs.Job:
    settings = {"engine": project.settings.engine, "time_limit": project.settings.time_limit}
    return jobs.submit(slot, function, question, **settings | arguments)


def latest(job: jobs.Job, key: str) -> Any:
    """Show here how the job is going, and give its latest value, or None, for the page to draw anywhere."""
    values: list[Any] = []
    jobs.follow(job, values.append, key)
    return values[0] if values else None
