---
argument_specs:
  main:
    short_description: Installs, sets and upgrades a Lendstand kiosk, between visits.
    # lendstand_settings, lendstand_host_settings and lendstand_administrator_password are left
    # out, since Ansible shows the values that it checks here when it is run with -v.
    options:
      lendstand_archive:
        description: A .tar.gz of Lendstand on the controller, as git archive makes it.
        type: path
        required: true
      lendstand_files:
        description: Files on the controller, which are copied to /etc/lendstand/fleet.
        type: list
        elements: path
      lendstand_managed_by:
        description: Whom the console names as keeping the settings.
        type: str
      lendstand_administrator:
        description: The first administrator, who is added if the kiosk has none.
        type: str
      lendstand_wait_minutes:
        description: How long to wait for the kiosk to be unused.
        type: int
      lendstand_interrupt_visits:
        description: Whether to stop the kiosk even in the middle of a visit.
        type: bool
