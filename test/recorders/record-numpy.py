"""Asks NumPy seeded questions about working days, and records its answers in test/fixtures.

`npm run record:numpy` runs this. It needs Debian's python3-numpy.
"""

import gzip
import random
from pathlib import Path

import numpy as np

CALENDARS = 400
QUESTIONS_PER_CALENDAR = 8

rng = random.Random(1)


def make_holidays(middle):
    """Single dates and long runs, in no order. Some are repeated, and some fall in the weekend."""
    reach = rng.choice([10, 40, 2000])
    starts = [middle + rng.randint(-reach, reach) for _ in range(rng.choice([0, 1, 3, 12]))]
    return [start + i for start in starts for i in range(rng.choice([1, 1, 1, 2, 9]))]


def nth_working_day(date, n, calendar):
    """NumPy first rolls a day off to a working day. Rolling against the direction of n leaves all n days to count."""
    if n == 0:
        return date
    return np.busday_offset(date, n, roll="backward" if n > 0 else "forward", busdaycal=calendar)


def make_row():
    weekend = rng.choice([[6, 7], [5, 6], rng.sample(range(1, 8), rng.randint(0, 6))])
    middle = np.datetime64(rng.choice(["1970-01-01", "1900-02-28", "2027-01-01", "5000-06-15"])) + rng.randint(-9, 9)
    holidays = make_holidays(middle)
    calendar = np.busdaycalendar(weekmask=[day not in weekend for day in range(1, 8)], holidays=holidays)
    cells = [",".join(map(str, weekend)), ",".join(map(str, holidays))]
    for _ in range(QUESTIONS_PER_CALENDAR):
        date = rng.choice(holidays + [middle]) + rng.randint(-3, 3)
        reach = rng.choice([2, 12, 600, 40_000])
        n = rng.randint(-reach, reach)
        end = date + rng.randint(0, reach)
        is_working = str(np.is_busday(date, busdaycal=calendar)).lower()
        count = np.busday_count(date, end, busdaycal=calendar)
        cells.append(f"{date} {is_working} {n} {nth_working_day(date, n, calendar)} {end} {count}")
    return "\t".join(cells) + "\n"


text = "".join(make_row() for _ in range(CALENDARS))
path = Path(__file__).parent.parent / "fixtures" / "numpy-working-days.tsv.gz"
path.write_bytes(gzip.compress(text.encode(), mtime=0))
print(f"Recorded {CALENDARS * QUESTIONS_PER_CALENDAR} questions from NumPy {np.__version__} in {path.name}.")
