# Edit this file while the service runs, or use the panel.
version: 1
rules:
  - name: lost-orders
    match: POST /orders
    effects:
      - afterResponse: { crash: reset }
        probability: 15%

  - name: flaky-stock
    match: GET /stock/*
    effects:
      - status: 503
        probability: 20%

  - name: slow-prices
    match: GET /prices/*
    effects:
      - longTail: { median: 150ms, p99: 2s }
        probability: 30%

  - name: outage
    enabled: false
    match: /**
    effects:
      - crash: refused
