"""Bulk endpoints through libusb, for a device that the kernel gives no file."""

from contextlib import suppress
from typing import Any

import usb.core
import usb.util

from drivers.errors import DeviceError, blaming


class UsbLink:
    def __init__(self, port: str, vendor: int, product: int) -> None:
        self._port = port
        self._device = usb.core.find(idVendor=vendor, idProduct=product)
        if self._device is None:
            raise DeviceError(f"{port}: no such USB device is plugged in")
        try:
            self._interface = self._device.get_active_configuration()[0, 0]
            with suppress(NotImplementedError):  # Only Linux has drivers to detach.
                if self._device.is_kernel_driver_active(self._interface.bInterfaceNumber):
                    self._device.detach_kernel_driver(self._interface.bInterfaceNumber)
        except BaseException:
            self.close()
            raise

    def write(self, data: bytes, timeout: float) -> None:
        with blaming(self._port):
            written = self._endpoint(usb.util.ENDPOINT_OUT).write(data, _milliseconds(timeout))
        if written < len(data):
            raise DeviceError(f"{self._port}: the device takes no more data")

    def read(self, timeout: float) -> bytes:
        with blaming(self._port):
            endpoint = self._endpoint(usb.util.ENDPOINT_IN)
            try:
                return bytes(endpoint.read(endpoint.wMaxPacketSize, _milliseconds(timeout)))
            except usb.core.USBTimeoutError:
                return b""

    def close(self) -> None:
        with blaming(self._port):
            usb.util.dispose_resources(self._device)

    def _endpoint(self, direction: int) -> Any:
        for endpoint in self._interface:
            is_bulk = usb.util.endpoint_type(endpoint.bmAttributes) == usb.util.ENDPOINT_TYPE_BULK
            if is_bulk and usb.util.endpoint_direction(endpoint.bEndpointAddress) == direction:
                return endpoint
        raise DeviceError(f"{self._port}: the device has no bulk endpoint")


def _milliseconds(seconds: float) -> int:
    return max(1, round(seconds * 1000))  # To libusb, 0 means for ever.
