"""Widgets that draw what the worker computed."""
