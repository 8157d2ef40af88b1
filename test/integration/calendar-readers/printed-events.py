"""Lists what libical finds in whole calendars. It takes and gives JSON, with times in epoch seconds."""

import ctypes
import json
import sys

from libical_bindings import Time, function, parse, pointer, time_at


class Span(ctypes.Structure):
    """struct icaltime_span"""

    _fields_ = [("start", ctypes.c_int64), ("end", ctypes.c_int64), ("is_busy", ctypes.c_int)]


Visitor = ctypes.CFUNCTYPE(None, pointer, ctypes.POINTER(Span), pointer)
string, number = ctypes.c_char_p, ctypes.c_int
VEVENT = function("icalcomponent_string_to_kind", number, string)(b"VEVENT")
ORGANIZER, RECURRENCE_ID = map(function("icalproperty_string_to_kind", number, string), [b"ORGANIZER", b"RECURRENCE-ID"])
count_errors = function("icalcomponent_count_errors", number, pointer)
first_part = function("icalcomponent_get_first_component", pointer, pointer, number)
next_part = function("icalcomponent_get_next_component", pointer, pointer, number)
first_property = function("icalcomponent_get_first_property", pointer, pointer, number)
address_of = function("icalproperty_get_organizer", string, pointer)
start_of = function("icalcomponent_get_dtstart", Time, pointer)
summary_of = function("icalcomponent_get_summary", string, pointer)
time_of = function("icalproperty_get_datetime_with_component", Time, pointer, pointer)
seconds_of = function("icaltime_as_timet_with_zone", ctypes.c_int64, Time, pointer)
for_each = function("icalcomponent_foreach_recurrence", None, pointer, Time, Time, Visitor, pointer)
utc = function("icaltimezone_get_utc_timezone", pointer)()


def read_event(event):
    spans = []
    visit = Visitor(lambda event, span, data: spans.append([span.contents.start, span.contents.end]))
    for_each(event, time_at(0, 0, utc), time_at(2**32, 0, utc), visit, None)
    organizer, recurrence_id = first_property(event, ORGANIZER), first_property(event, RECURRENCE_ID)
    if start_of(event).is_date:
        # libical's span of an all-day event wrongly runs on to 23:59:59 on the day after its last.
        spans = [[start, end - end % 86400] for start, end in spans]
    replaced = recurrence_id and time_of(recurrence_id, event)
    return {
        "spans": spans,
        "replaces": replaced and seconds_of(replaced, replaced.zone or utc),
        "summary": summary_of(event).decode(),
        "organizer": organizer and address_of(organizer).decode(),
    }


def read_calendar(text):
    calendar = parse(text.encode())
    if not calendar or count_errors(calendar):
        sys.exit(f"libical cannot read this calendar:\n{text}")
    events = [first_part(calendar, VEVENT)]
    while event := next_part(calendar, VEVENT):
        events.append(event)
    return [read_event(event) for event in events]


json.dump([read_calendar(text) for text in json.load(sys.stdin)], sys.stdout)
