---
# The two vault_ variables belong in vault.yml beside this file: ansible-vault create vault.yml
lendstand_archive: "{{ inventory_dir }}/lendstand.tar.gz"
lendstand_administrator: admin
lendstand_administrator_password: "{{ vault_administrator_password }}"
lendstand_settings:
  ils:
    host: sip.example.org
    port: 6001
    user: kiosk
    password: "{{ vault_sip_password }}"
