"""Workers, runs, marks, competence and the audit trail: the one app with models."""
