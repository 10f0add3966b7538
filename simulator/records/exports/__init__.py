"""The register as files: spreadsheets, a calendar, certificates and an auditor's folder."""

from simulator.records.exports.tables import COLUMNS, register_csv, register_xlsx

__all__ = ["COLUMNS", "register_csv", "register_xlsx"]
