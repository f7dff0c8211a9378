"""Where the app's own files are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def app_root() -> Path:
    """The folder that holds app.py, pages/ and sample_graphs/: the wheel's copy, or else the checkout."""
    installed = _PACKAGE / "_app"
    return installed if (installed / "app.py").is_file() else _PACKAGE.parent
