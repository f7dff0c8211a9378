"""The range of lines that one model covers."""

from dataclasses import dataclass

from asalbp.engines.problem import Problem


@dataclass(frozen=True)
class Scope:
    """Lines of at most `m_max` stations with no load over `ct_max`.

    `m_min` (ASALBP-1) and `ct_min` (ASALBP-2) are proven bounds. With `any_line` the model has no objective:
    it only asks whether such a line exists.
    """

    m_min: int
    m_max: int
    ct_min: int
    ct_max: int
    any_line: bool = False

    @classmethod
    def between(cls, problem: Problem, lower: int, upper: int, any_line: bool = False) -> "Scope":
        """Lines whose objective is at most `upper`, given that none is below `lower`."""
        if problem.cycle_time is not None:
            return cls(upper if any_line else lower, upper, problem.cycle_time, problem.cycle_time, any_line)
        assert problem.stations is not None
        return cls(problem.stations, problem.stations, lower, upper, any_line)

    @property
    def stations(self) -> range:
        return range(1, self.m_max + 1)

    def ceiling(self, problem: Problem) -> int:
        """The worst objective in scope."""
        return self.m_max if problem.stations is None else self.ct_max
