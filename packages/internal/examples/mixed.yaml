# The defaults of src/mixed.ts. The remote sources stand above them.
db:
  host: localhost
  port: 5432
  poolSize: 10

upstreams:
  search:
    url: https://search.internal
    timeout: 2s
  billing:
    url: https://billing.internal

flags:
  newCheckout: false
