---
- name: Make the kiosk's group
  ansible.builtin.group:
    name: lendstand
    system: true

- name: Make the folders
  ansible.builtin.file:
    path: "{{ item }}"
    state: directory
    owner: root
    group: lendstand
    mode: "0750"
  loop:
    - /etc/lendstand
    - /etc/lendstand/fleet
    - /usr/local/src/lendstand

- name: Look for this version
  ansible.builtin.stat:
    path: "{{ lendstand_source }}/unpacked"
  register: lendstand_unpacked

- name: Unpack this version
  when: not lendstand_unpacked.stat.exists and not ansible_check_mode
  block:
    - name: Make its folder
      ansible.builtin.file:
        path: "{{ lendstand_source }}"
        state: directory
        mode: "0755"

    - name: Unpack the archive
      ansible.builtin.unarchive:
        src: "{{ lendstand_archive }}"
        dest: "{{ lendstand_source }}"
        owner: root
        group: root
        mode: go-w

    - name: Note that it is whole
      ansible.builtin.copy:
        content: ""
        dest: "{{ lendstand_source }}/unpacked"
        mode: "0644"

- name: Copy the files that the settings name
  ansible.builtin.copy:
    src: "{{ item }}"
    dest: /etc/lendstand/fleet/{{ item | basename }}
    owner: root
    group: lendstand
    mode: "0640"
  loop: "{{ lendstand_files }}"
  diff: false
  register: lendstand_copied

- name: Write the settings for the installer to check
  ansible.builtin.template:
    src: lendstand.toml.j2
    dest: /etc/lendstand/fleet.toml
    owner: root
    group: root
    mode: "0600"
  diff: false
  no_log: true
