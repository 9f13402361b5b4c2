---
- name: Check that there are settings
  ansible.builtin.assert:
    that:
      - lendstand_settings is defined
      - lendstand_managed_by | length > 0
    fail_msg: Set lendstand_settings, and do not leave lendstand_managed_by empty.
    quiet: true

- name: Identify the version
  ansible.builtin.stat:
    path: "{{ lendstand_archive }}"
    checksum_algorithm: sha256
    follow: true
  delegate_to: localhost
  become: false
  register: lendstand_version
  failed_when: not lendstand_version.stat.exists

- name: Bring the kiosk up to date
  vars:
    lendstand_source: /usr/local/src/lendstand/{{ lendstand_version.stat.checksum[:12] }}
  block:
    - name: Copy what the installer needs
      ansible.builtin.import_tasks: copy.yml

    - name: Run the installer
      ansible.builtin.import_tasks: install.yml
