"""Importing a railway's own spreadsheet of workers and assessments."""

from simulator.records.roster.plan import Plan, carry_out, plan_for
from simulator.records.roster.problems import RosterError
from simulator.records.roster.sheets import MOST_BYTES, MOST_ROWS

__all__ = ["MOST_BYTES", "MOST_ROWS", "Plan", "RosterError", "carry_out", "plan_for"]
