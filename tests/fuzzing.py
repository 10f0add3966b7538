"""Seeded nonsense. SAFEWORKING_FUZZ multiplies how much of it is tried."""

import os

from simulator.engine.commands import COMMANDS

ROUNDS = int(os.environ.get("SAFEWORKING_FUZZ", "1"))
JUNK = [
    *("", " ", "\n", ".", "-1", "0", "00", "1.2.3", "9" * 30, "1e9", "NaN", "Infinity", "24:60"),
    *("MP", "MP 9999999", "KP 0", "MP 1e999", "²", "٣", "½", "İ", "ß", "\0", "\u202e", "👍"),
    *("(", "[", "\\", "'", '"', "$x", "@", "%s", "{0}", "<b>", "point", "oh", "half", "hundred"),
]


def garbled(generator, text, others):
    """A few words dropped, repeated, cut short, or swapped for others."""
    words = text.split(" ")
    for _ in range(generator.randint(1, 3)):
        at = generator.randrange(len(words))
        word, other = words[at], generator.choice(generator.choice([JUNK, others]))
        changes = [[], [word, word], [word[:-1]], [other], [word, other], [word + other]]
        words[at : at + 1] = generator.choice(changes)
        words = words or [other]
    return " ".join(words)


SCHEMA = COMMANDS.json_schema()
KINDS = sorted(SCHEMA["discriminator"]["mapping"])


def any_command(generator, words, kind=None):
    """As a browser could send it: of the right shape, and with any values."""

    def value_for(schema):
        if "$ref" in schema:
            return value_for(SCHEMA["$defs"][schema["$ref"].rpartition("/")[2]])
        if "anyOf" in schema:
            return value_for(generator.choice(schema["anyOf"]))
        if choices := schema.get("enum") or [schema[k] for k in ("const",) if k in schema]:
            return generator.choice(choices)
        match schema["type"]:
            case "object":
                return {name: value_for(each) for name, each in schema["properties"].items()}
            case "array":
                return [value_for(each) for each in schema["prefixItems"]]
            case "integer":
                low, high = schema.get("minimum", -(10**12)), schema.get("maximum", 10**12)
                return generator.choice([max(low, 0), max(low, 1), generator.randint(low, high)])
            case "boolean":
                return generator.random() < 0.5
            case "string" if schema.get("format") == "uuid":
                return "0" * 32
            case "string":
                return generator.choice(generator.choice([words, words, JUNK]))
        return None

    return value_for({"$ref": SCHEMA["discriminator"]["mapping"][kind or generator.choice(KINDS)]})
