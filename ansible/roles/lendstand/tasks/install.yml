---
- name: Check the settings, and switch to them and to this version between visits
  ansible.builtin.command:
    argv: >-
      {{ [lendstand_source ~ '/install', '--settings=/etc/lendstand/fleet.toml']
         + ['--now' if lendstand_interrupt_visits | bool else '--wait=' ~ lendstand_wait_minutes]
         + (['--administrator=' ~ lendstand_administrator] if lendstand_administrator else []) }}
    stdin: "{{ lendstand_administrator_password }}"
    expand_argument_vars: false
  register: lendstand_install
  changed_when: "'Nothing has changed.' not in lendstand_install.stdout_lines"
  # The next task reports a failure, since this one's arguments must not be shown.
  failed_when: false
  no_log: true

- name: Say what the installer said
  ansible.builtin.assert:
    that: lendstand_install.rc == 0
    success_msg: "{{ lendstand_install.stdout_lines }}"
    fail_msg: "{{ lendstand_install.stdout_lines + lendstand_install.stderr_lines }}"
  when: not ansible_check_mode

- name: Find the copies of other versions
  ansible.builtin.find:
    paths: "{{ lendstand_source | dirname }}"
    file_type: directory
    excludes: "{{ lendstand_source | basename }}"
  register: lendstand_others

- name: Delete them
  ansible.builtin.file:
    path: "{{ item }}"
    state: absent
  loop: "{{ lendstand_others.files | map(attribute='path') }}"
