---
- name: Install, set and upgrade the kiosks
  hosts: kiosks
  become: true
  # One at a time. The first that fails ends the run, so the others stay as they are.
  serial: 1
  max_fail_percentage: 0
  roles:
    - lendstand
