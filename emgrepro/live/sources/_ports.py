"""Find a board again after it was unplugged, when the system gives it another port."""

import re
from pathlib import Path

from serial.tools.list_ports import comports

_NUMBERED = re.compile(r"(?i)(.*(?:ttyACM|ttyUSB|usbmodem|usbserial-?|COM))\d+")

Ports = dict[str, tuple[object, ...] | None]


def ports_like(port: str) -> Ports:
    """The ports whose names differ from it only in their number, each with its USB identity."""
    if not (own := _NUMBERED.fullmatch(port)):
        return {}
    found: Ports = dict.fromkeys(map(str, Path(port).parent.glob("*")))
    found |= {usb.device: (usb.vid, usb.pid, usb.serial_number) for usb in comports()}
    alike = re.compile(rf"{re.escape(own[1])}\d+")
    return {name: identity for name, identity in found.items() if alike.fullmatch(name)}


def returned(port: str, before: Ports) -> str:
    """``port``, unless it is gone and one new port has the identity that it had ``before``."""
    now = ports_like(port)
    new = [name for name in now if name not in before and now[name] == before.get(port)]
    return new[0] if len(new) == 1 and port not in now else port
