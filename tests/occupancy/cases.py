from simulator.web.management.commands.check_authority import Case, answer

UNITS = {"1551": "W933", "1552": "W934", "1553": "W22", "1554": "NM25"}


def order(text, train="1551", number=None, **rest):
    return {
        "id": f"TO {number or train[-1]}",
        "train": train,
        "unit": UNITS[train],
        "text": text,
    } | rest


def work(kind, start, end, number=1, **rest):
    return {"id": f"{kind} {number}", "kind": kind, "from": start, "to": end} | rest


def decide(proposed, *in_effect, railway="prr", **rest):
    return answer(
        Case.model_validate(
            {"railway": railway, "in_effect": in_effect, "proposed": proposed} | rest
        )
    )


def broken(proposed, *in_effect, **rest):
    """The clauses that stand in its way. None means that it is permitted."""
    decision = decide(proposed, *in_effect, **rest)
    rules = list(dict.fromkeys(each["rule"].removeprefix("hrsa/") for each in decision["findings"]))
    assert decision["permitted"] == (not rules)
    return rules
