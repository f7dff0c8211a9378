"""The parts of the Models page that describe the models: sizes, equations and files."""

from functools import partial

import streamlit as st

from asalbp.analysis.programs import FILE_KINDS, MODEL_TITLES
from asalbp.analysis.programs.builds import Survey, survey
from asalbp.analysis.programs.export import model_file
from asalbp.project import Project, questions
from asalbp.ui.shared import jobs, solves
from asalbp.ui.shared.charts import file_stem, show_chart
from asalbp.ui.shared.text import plain
from asalbp.views.programs.equations import SYMBOLS, equations
from asalbp.views.programs.figures import size_chart
from asalbp.views.wording import counted, sentence

_SENTENCE_WIDTH = 330
_COUNT_WIDTH = 90


def show_sizes(project: Project) -> Survey:
    """Gives what has been counted so far."""
    st.subheader("Size", anchor=False)
    st.caption(
        "Capacho and Pastor gave two integer programs. MM has variables for each route, and the earlier MP for "
        "each combination of routes."
    )
    job = jobs.submit("model_sizes", survey, questions.question(project))
    found: Survey = solves.latest(job, "model_sizes") or Survey({}, {})
    if len(found.sizes) == 1 and found.refusals:
        ((engine, size),) = found.sizes.items()
        counts = f"{counted(size.variables, 'variable')} and {counted(size.constraints, 'constraint')}"
        st.markdown(f"**{MODEL_TITLES[engine]}**: {counts}.")
    elif found.sizes:
        show_chart(size_chart(found.sizes), "model_size_chart", f"{project.title} model sizes")
    if refusals := dict.fromkeys(found.refusals.values()):
        st.info("\n\n".join(plain(sentence(refusal)) for refusal in refusals), icon=":material/info:")
    return found


def download_menu(project: Project, found: Survey) -> None:
    question = questions.question(project)
    with st.popover("Download", icon=":material/download:"):
        for engine, title in MODEL_TITLES.items():
            with st.container(horizontal=True, vertical_alignment="center", width=_SENTENCE_WIDTH):
                st.markdown(title, width="stretch")
                for kind in FILE_KINDS:
                    st.download_button(
                        f".{kind}",
                        partial(model_file, question, engine, kind),
                        f"{file_stem(project.title)}-{engine}.{kind}",
                        "text/plain",
                        key=f"download_{engine}_{kind}",
                        on_click="ignore",
                        disabled=engine not in found.sizes or engine in found.refusals,
                    )


def show_equations(project: Project, found: Survey) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.subheader("The equations of MM", anchor=False, width="stretch")
        engine = st.segmented_control(
            "Form",
            ("mm-printed", "mm"),
            default="mm" if "mm-printed" in found.refusals and "mm" in found.sizes else "mm-printed",
            format_func=MODEL_TITLES.__getitem__,
            required=True,
            label_visibility="collapsed",
            key="model_form",
        )
        with st.popover("Symbols"):
            st.markdown("\n".join(f"- ${symbol}$: {meaning}" for symbol, meaning in SYMBOLS))
    st.caption(
        "Numbered as in the paper, with the rows that each makes for this product."
        + (" Arcs that other arcs imply make no row." if engine == "mm" else "")
    )
    size = found.sizes.get(engine)
    for number, latex, meaning in equations(engine, project.settings.problem, size.rows if size else ()):
        with st.container(horizontal=True, vertical_alignment="center", border=True, wrap=False):
            st.markdown(f":gray[({number})]" if number.isdigit() else ":gray[new]", width=36)
            with st.container(horizontal=True, vertical_alignment="center"):  # wraps on a narrow screen
                st.markdown(meaning, width=_SENTENCE_WIDTH)
                st.markdown(rf"$\displaystyle {{{latex}}}$", width="content")
            rows = size.rows.get(number, 0) if size else None
            count = "objective" if number == "1" else "" if rows is None else counted(rows, "row")
            st.markdown(count if rows else f":gray[{count}]", width=_COUNT_WIDTH, text_alignment="right")
