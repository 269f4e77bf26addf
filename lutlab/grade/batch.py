"""Grading whole pictures, and many files of them."""

from dataclasses import replace

from lutlab.grade.grain import add_grain
from lutlab.grade.pipeline import Pipeline
from lutlab.imaging.channels import as_type
from lutlab.imaging.picture import Picture


def grade_picture(picture: Picture, pipeline: Pipeline, grain: float = 0.0) -> Picture:
    """The picture through the pipeline, at its own depth, in the pipeline's output encoding."""
    graded = add_grain(pipeline.run(picture.stored), pipeline.output, grain)
    return replace(picture, stored=as_type(graded, picture.stored.dtype), encoding=pipeline.output)
