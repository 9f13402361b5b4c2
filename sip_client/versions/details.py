"""The tag of each of a patron's details in 3.0, for reading them and for writing them."""

from sip_client.wire import Tag, Tag3

SINGLE_DETAILS = {
    "name_prefix": Tag3.NAME_PREFIX,
    "first_name": Tag3.FIRST_NAME,
    "middle_name": Tag3.MIDDLE_NAME,
    "last_name": Tag3.LAST_NAME,
    "name_suffix": Tag3.NAME_SUFFIX,
    "city": Tag3.CITY,
    "state": Tag3.STATE,
    "postal_code": Tag3.POSTAL_CODE,
    "country": Tag3.COUNTRY,
    "language": Tag3.LANGUAGE,
}
REPEATED_DETAILS = {
    "address": Tag3.STREET,
    "emails": Tag.EMAIL,
    "phones": Tag.PHONE,
    "text_addresses": Tag3.TEXT_ADDRESS,
}
