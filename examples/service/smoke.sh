#!/bin/sh
set -e
shop=http://127.0.0.1:${PORT:-3000}
curl -fsS $shop/products
curl -fsS -X POST $shop/orders
curl -fsS $shop/invoice
curl -fsS -X POST $shop/ratings
