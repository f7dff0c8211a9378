"""Solves in worker processes, so that a server stays responsive, can end any solve, and outlives a crash."""
