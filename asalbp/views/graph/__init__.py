"""The picture of an S-graph: one scene, drawn on the canvas, in pyvis and as SVG."""
