# The Compose schema and every rule but those on sorting and quoting.
rules:
  require-quotes-in-ports: 0
  service-dependencies-alphabetical-order: 0
  service-keys-order: 0
  services-alphabetical-order: 0
