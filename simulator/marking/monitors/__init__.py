"""Small watchers, each of one rule or a few that go together. All of them run in every lesson."""
