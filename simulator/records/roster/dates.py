"""Dates as Australians and their spreadsheets write them: the day comes before the month."""

import re
from datetime import date, timedelta
from functools import lru_cache

EARLIEST = date(1950, 1, 1)
_EXCEL_DAY_ZERO = date(1899, 12, 30)
_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b")
_TIME = re.compile(
    r"(?:t| +)\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|[+-][\d:]{2,5})?$"
)
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b|\bof\b")
_LONGEST = 60


@lru_cache(maxsize=20_000)
def read_date(written: str) -> date:
    """Raises ValueError, whose message follows the quoted cell."""
    text = _ORDINAL.sub(" ", _TIME.sub("", _WEEKDAY.sub("", written[:_LONGEST].casefold())))
    if re.fullmatch(r"[1-6]\d{4}(?:[.,]\d+)?", text, re.ASCII):
        return _EXCEL_DAY_ZERO + timedelta(int(text[:5]))
    if compact := re.fullmatch(r"((?:19|20)\d\d)([01]\d)(\d\d)", text, re.ASCII):
        text = "-".join(compact.groups())
    parts = re.findall(r"[0-9]+|[^\s0-9/.,'’\u2010-\u2015-]+", text)
    if len(parts) != 3 or len(written) > _LONGEST:
        raise ValueError("is not a whole date. Write it as 14/03/2024")
    if len(parts[0]) == 4 and parts[0].isdecimal():
        year, month, day = parts
    elif parts[0].isdecimal():
        day, month, year = parts
    else:
        month, day, year = parts
    return _built(day, _month(month), year)


def _month(word: str) -> int:
    if word.isdecimal():
        return int(word)
    for number, name in enumerate(_MONTHS.split(), 1):
        if len(word) >= 3 and name.startswith(word):
            return number
    raise ValueError("is not a date. Write it as 14/03/2024")


def _built(day: str, month: int, year: str) -> date:
    if not (day.isdecimal() and len(day) <= 2 and year.isdecimal() and len(year) in (2, 4)):
        raise ValueError("is not a date. Write it as 14/03/2024")
    if 12 < month <= 31 and int(day) <= 12:
        raise ValueError("seems to have the month first. Write every date as day/month/year")
    century = 0 if len(year) == 4 else 1900 if int(year) >= EARLIEST.year % 100 else 2000
    try:
        return date(century + int(year), month, int(day))
    except (ValueError, OverflowError):
        raise ValueError("is not a day in the calendar") from None
