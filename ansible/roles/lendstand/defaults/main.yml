---
# docs/it/fleet.md says what each is for.
lendstand_host_settings: {}
lendstand_files: []
lendstand_managed_by: Ansible
lendstand_administrator: ""
lendstand_administrator_password: ""
lendstand_wait_minutes: 30
lendstand_interrupt_visits: false
