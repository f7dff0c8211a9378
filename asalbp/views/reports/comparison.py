"""Two lines as one HTML file, with no script and nothing to fetch."""

from datetime import date

from asalbp.analysis.comparison import units_clash
from asalbp.project import Project, Scenario
from asalbp.views.cautions import cautions
from asalbp.views.differences import difference_tables
from asalbp.views.palette import route_colours
from asalbp.views.reports.report import PAGES, line_context, longest_time
from asalbp.views.reports.summary import question_sentence
from asalbp.views.wording import sentence, status_sentence


def comparison_report(project: Project, first: Scenario, second: Scenario, conclusion: str) -> str:
    """The lines share one scale and one set of colours. The `project` lends its title, its takt and its doubts."""
    sides, colours = (first, second), route_colours(first.graph, second.graph)
    longest = max(longest_time(side.result) for side in sides)

    def drawn(side: Scenario) -> dict[str, object]:
        macros = PAGES.get_template("line.html").make_module(line_context(side.question, side.result, longest, colours))
        return {
            "name": side.name,
            "status": side.result.status,
            "status_text": status_sentence(side.result, side.graph.unit),
            "question": question_sentence(side.question),
            "violations": [sentence(violation.message) for violation in side.result.violations],
            "cautions": cautions(project, side.result),
            "chart": vars(macros)["line_chart"]() if side.result.stations else "",
        }

    can_differ = first.result.stations and second.result.stations and not units_clash(first.graph, second.graph)
    return PAGES.get_template("comparison.html").render(
        title=project.title,
        today=date.today().isoformat(),
        conclusion=conclusion,
        sides=list(map(drawn, sides)),
        tables=difference_tables(first, second) if can_differ else [],
        headings={"First": first.name, "Second": second.name},
    )
