# What differs in production. A list is replaced, and a map is merged.
upstreams:
  - url: https://a.shop.example
    weight: 3
  - url: https://b.shop.example

databases:
  main:
    url: postgres://db/shop
  reports:
    url: postgres://replica/shop

storage:
  driver: s3
  bucket: shop-uploads
