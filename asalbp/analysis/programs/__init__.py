"""The paper's models as things to study: their sizes, their files, and a race between the engines."""

MODEL_TITLES = {"mm": "MM, tuned", "mm-printed": "MM as printed", "mp": "MP"}  # by engine
FILE_KINDS = ("lp", "mps")
