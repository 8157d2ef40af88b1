"""Lists the occurrences of events with libical and with dateutil. It takes and gives JSON, with times in epoch seconds."""

import ctypes
import io
import json
import sys
from datetime import timedelta, timezone, tzinfo

try:
    from dateutil.rrule import rrulestr
    from dateutil.tz import datetime_exists, tzical
except ImportError:
    sys.exit("This check needs dateutil. On Debian or Ubuntu, install the package python3-dateutil.")

from libical_bindings import Time, function, parse, pointer, time_at


class Span(ctypes.Structure):
    """struct icaltime_span"""

    _fields_ = [("start", ctypes.c_int64), ("end", ctypes.c_int64), ("is_busy", ctypes.c_int)]


Visitor = ctypes.CFUNCTYPE(None, pointer, ctypes.POINTER(Span), pointer)
first_event = function("icalcomponent_get_first_real_component", pointer, pointer)
for_each = function("icalcomponent_foreach_recurrence", None, pointer, Time, Time, Visitor, pointer)
utc = function("icaltimezone_get_utc_timezone", pointer)()


def by_libical(case):
    starts = []
    visit = Visitor(lambda event, span, data: starts.append(span.contents.start))
    for_each(first_event(parse(case["calendar"].encode())), time_at(0, 0, utc), time_at(2**32, 0, utc), visit, None)
    return starts


class ZoneOfBlock(tzinfo):
    """dateutil leaves a skipped time to its caller. This gives it the offset from before the gap, as RFC 5545 says."""

    def __init__(self, block):
        self.zone = tzical(io.StringIO(block)).get()

    def dst(self, time):
        return None

    def utcoffset(self, time):
        time = time.replace(tzinfo=self.zone)
        return (time if datetime_exists(time) else time - timedelta(days=2)).utcoffset()


def epoch_seconds(time):
    return (time if time.tzinfo else time.replace(tzinfo=timezone.utc)).timestamp()


def by_dateutil(case):
    zone = ZoneOfBlock(case["block"])
    try:
        return [epoch_seconds(time) for time in rrulestr(case["lines"], compatible=True, tzids=lambda name: zone)]
    except ValueError as error:
        return str(error)


json.dump([{"libical": by_libical(case), "dateutil": by_dateutil(case)} for case in json.load(sys.stdin)], sys.stdout)
