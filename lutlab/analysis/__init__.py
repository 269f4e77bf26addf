"""The numbers behind every chart, health findings, and comparison."""
