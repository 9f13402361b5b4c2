---
kiosks:
  hosts:
    entrance.example.org:
      lendstand_host_settings:
        ils:
          location: ENTRANCE
    upstairs.example.org:
      lendstand_host_settings:
        ils:
          location: UPSTAIRS
        printer:
          port: /dev/usb/lp0
