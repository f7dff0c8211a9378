"""Pictures, tables and reports of graphs and results. Nothing here imports Streamlit."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from asalbp.domain.result import Result

if TYPE_CHECKING:
    import plotly.graph_objects as go


def chart(answer: Result | Sequence[Result], *, model: str | None = None) -> "go.Figure":
    """A Plotly figure: of a result's line, or of the staircase that `tradeoff` returns.

    With a product `model`, the line shows that model's times in place of the means.
    """
    from asalbp.views import notebook  # so that `import asalbp` loads neither Plotly nor pandas

    return notebook.chart(answer, model)
