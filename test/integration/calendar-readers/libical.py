"""Reads VTIMEZONE blocks with libical. It takes JSON pairs of a block and some instants, and gives the offsets at them."""

import ctypes
import json
import sys

from libical_bindings import Time, function, parse, pointer, time_at

count_errors = function("icalcomponent_count_errors", ctypes.c_int, pointer)
new_zone = function("icaltimezone_new", pointer)
set_component = function("icaltimezone_set_component", ctypes.c_int, pointer, pointer)
offset_at = function("icaltimezone_get_utc_offset_of_utc_time", ctypes.c_int, pointer, ctypes.POINTER(Time), pointer)


def offsets(block, seconds):
    component, zone = parse(block.encode()), new_zone()
    if not component or count_errors(component) or not set_component(zone, component):
        sys.exit(f"libical cannot read this block:\n{block}")
    # libical works out all the changes again whenever it is asked about a later year, so the latest instant goes first.
    return [offset_at(zone, time_at(second, 0, None), None) for second in reversed(seconds)][::-1]


json.dump([offsets(block, seconds) for block, seconds in json.load(sys.stdin)], sys.stdout)
