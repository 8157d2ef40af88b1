"""Records what python-dateutil gives for seeded recurrence rules, in test/fixtures/dateutil-answers.tsv.gz.

Run it from the project's root with a Python that has dateutil, such as Debian's with python3-dateutil.

Each row has a stored recurrence and its occurrences, in seconds from 1970. dateutil gives the wall-clock times, and
Python's zoneinfo turns them into instants. With fold=0 it moves a skipped time forward and takes the first of a repeated
one, as Recurrence does. The years are past ones, so that a new release of the zone data changes no answer.
"""

import gzip
import random
import signal
from datetime import datetime, timedelta, timezone
from itertools import islice
from zoneinfo import ZoneInfo

from dateutil.rrule import rrulestr

FREQUENCIES = ["SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"]
WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"]
# Each zone with a wall-clock time shortly before one of its changes.
CHANGES = [
    ("America/New_York", "2011-03-13T01:50"),
    ("America/New_York", "2011-11-06T00:50"),
    ("Australia/Lord_Howe", "2010-10-03T01:50"),
    ("America/Sao_Paulo", "2010-10-16T23:50"),
    ("America/St_Johns", "2009-10-31T23:50"),
    ("Antarctica/Troll", "2012-03-25T00:50"),
    ("Pacific/Apia", "2011-12-29T23:50"),
]

rng = random.Random(5545)


def some(values, most=3):
    return ",".join(str(value) for value in rng.sample(list(values), rng.randint(1, most)))


def signed(most):
    return [n for n in range(-most, most + 1) if n != 0]


def random_parts(freq):
    parts = {"FREQ": freq}
    if rng.random() < 0.5:
        parts["INTERVAL"] = rng.choice([2, 3, 5, 7, 11] + ([25, 45, 90, 1000] if FREQUENCIES.index(freq) < 3 else []))
    # dateutil takes a list with both plain and numbered weekdays to mean days that are both, so no list has both.
    numbers = signed(5) + ([20, -20, 53] if freq == "YEARLY" else [])
    numbered = [f"{n}{day}" for n in numbers for day in WEEKDAYS]
    choices = {
        "BYMONTH": lambda: some(range(1, 13), 5),
        # dateutil misnumbers some days of weeks 52 and 53 that lie in another year.
        "BYWEEKNO": lambda: some(signed(51) + [1, -1] * 20),
        "BYYEARDAY": lambda: some(signed(366), 6),
        "BYMONTHDAY": lambda: some(signed(31), 6),
        "BYDAY": lambda: some(numbered if freq in ("MONTHLY", "YEARLY") and rng.random() < 0.5 else WEEKDAYS, 4),
        "BYHOUR": lambda: some(range(24)),
        "BYMINUTE": lambda: some(range(60)),
        "BYSECOND": lambda: some(range(60)),
        "BYSETPOS": lambda: some(signed(3)),
        "WKST": lambda: rng.choice(WEEKDAYS),
    }
    for name in rng.sample(list(choices), rng.randint(0, 4)):
        parts[name] = choices[name]()
    return parts


def give_up(*_):
    raise TimeoutError


def row(freq, zone_id, start):
    parts = random_parts(freq)
    # dateutil applies BYSETPOS to the first week from the start on, and not to the whole week.
    if freq == "WEEKLY" and "BYSETPOS" in parts:
        start -= timedelta(days=(start.weekday() - WEEKDAYS.index(parts.get("WKST", "MO"))) % 7)
    parts["COUNT"] = rng.randint(1, 30)
    rule = ";".join(f"{name}={value}" for name, value in parts.items())
    # dateutil takes minutes over a rule that matches seldom or never.
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
    try:
        times = list(islice(rrulestr(rule, dtstart=start), 30))
    except (TimeoutError, ValueError, IndexError):
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    if zone_id and times and times[-1].year > 2022:
        return None
    zone = ZoneInfo(zone_id) if zone_id else timezone.utc
    seconds = sorted({int(time.replace(tzinfo=zone).timestamp()) for time in times})
    start_line = f"DTSTART;TZID={zone_id}:{start:%Y%m%dT%H%M%S}" if zone_id else f"DTSTART:{start:%Y%m%dT%H%M%S}Z"
    return f"{start_line}\tRRULE:{rule}\t{','.join(map(str, seconds))}\n"


signal.signal(signal.SIGVTALRM, give_up)
rows = []
for freq in FREQUENCIES:
    for _ in range(160):
        rows.append(row(freq, None, datetime(1890, 1, 1) + timedelta(seconds=rng.randrange(220 * 365 * 86400))))
    for zone_id, time in CHANGES * 8:
        rows.append(row(freq, zone_id, datetime.fromisoformat(time) + timedelta(minutes=rng.choice([0, 9, 25, 40]))))

with open("test/fixtures/dateutil-answers.tsv.gz", "wb") as file:
    file.write(gzip.compress("".join(filter(None, rows)).encode(), mtime=0))
