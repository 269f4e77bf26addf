"""The health checks: each takes a Subject and yields Findings."""
