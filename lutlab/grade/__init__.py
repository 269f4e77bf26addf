"""The grading pipeline, its slots, the built-in looks and the project file."""
