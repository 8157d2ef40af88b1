"""Reads VTIMEZONE blocks with libical. It takes JSON pairs of a block and some instants, and gives the offsets at them."""

import ctypes
import json
import sys

try:
    libical = ctypes.CDLL("libical.so.3")
except OSError:
    sys.exit("This check needs libical 3. On Debian or Ubuntu, install the package libical3.")


class Time(ctypes.Structure):
    """struct icaltimetype"""

    _fields_ = [(name, ctypes.c_int) for name in "year month day hour minute second is_date is_daylight".split()]
    _fields_ += [("zone", ctypes.c_void_p)]


def function(name, result, *arguments):
    found = getattr(libical, name)
    found.restype, found.argtypes = result, arguments
    return found


pointer = ctypes.c_void_p
parse = function("icalcomponent_new_from_string", pointer, ctypes.c_char_p)
count_errors = function("icalcomponent_count_errors", ctypes.c_int, pointer)
new_zone = function("icaltimezone_new", pointer)
set_component = function("icaltimezone_set_component", ctypes.c_int, pointer, pointer)
time_at = function("icaltime_from_timet_with_zone", Time, ctypes.c_int64, ctypes.c_int, pointer)
offset_at = function("icaltimezone_get_utc_offset_of_utc_time", ctypes.c_int, pointer, ctypes.POINTER(Time), pointer)


def offsets(block, seconds):
    component, zone = parse(block.encode()), new_zone()
    if not component or count_errors(component) or not set_component(zone, component):
        sys.exit(f"libical cannot read this block:\n{block}")
    # libical works out all the changes again whenever it is asked about a later year, so the latest instant goes first.
    return [offset_at(zone, time_at(second, 0, None), None) for second in reversed(seconds)][::-1]


json.dump([offsets(block, seconds) for block, seconds in json.load(sys.stdin)], sys.stdout)
