"""The parts of libical that the checks share."""

import ctypes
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
time_at = function("icaltime_from_timet_with_zone", Time, ctypes.c_int64, ctypes.c_int, pointer)
