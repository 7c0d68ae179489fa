meta: {id: acme_health, title: Health, ks-version: '0.11', bit-endian: be}
-packet-type: 5
seq:
  - {id: gps_ok, -record: true, type: b1, doc: Whether the GPS has a fix.}
  - {id: reserved, type: b7}
  - {id: raw_temperature, type: b8}
instances:
  temperature: {-record: true, -unit: °C, value: raw_temperature.as<s4> - 40}
