version: 1
seed: 42
expires: 2999-01-01T00:00:00Z
rules:
  - name: delays
    match: GET /search/**
    effects:
      - latency: 500ms
      - jitter: [100ms, 300ms]
      - longTail: { median: 50ms, p99: 2s }
      - hang:
      - resetStream: { code: CANCEL, after: 1 KB }
      - goaway: ENHANCE_YOUR_CALM
      - grpcStatus:
          { code: UNAVAILABLE, message: later, trailers: { grpc-retry-pushback-ms: "500" } }
      - eachMessage: [{ drop, every: 3 }, reorder]
      - eachMessage: { direction: both, effects: [{ closeSocket: [1011, oops] }] }
        nth: 7
  - name: replies
    enabled: false
    match:
      method: [POST, PUT]
      host: "*.example.com"
      path: [/a/*, { regex: "^/b/\\d+$" }]
      header: { x-tenant: acme, x-beta }
      query: { page: "2" }
      label: { region: [eu, us] }
      not: { url: "https://safe.example.com/**" }
    effects:
      - status: 503
        probability: 10%
      - status: { code: 429, headers: { retry-after: "2" } }
        times: 3
      - json: { status: 402, body: { error: card_declined, codes: [1, 2.5] } }
        every: 5
      - respond: { status: 200, headers: { content-type: text/html }, body: <h1>Down</h1> }
        during: { after: 10s, for: 1m }
      - rateLimit: { limit: 10, per: 1s, burst: 5 }
      - crash: refused
        bursts: { enter: 2%, exit: 20% }
  - name: bodies
    match: { any: [/video/**, { point: db.* }, { partition: [[a, b], [c]] }] }
    probability: 50%
    effects:
      - throttle: { bytesPerSecond: 50 KB/s, burst: 1 KiB, shared: true, direction: request }
      - truncate: { bytes: 1024, how: reset }
      - stall: [10, 5s]
      - slice: { bytes: 3, delay: 5ms }
      - corrupt: 0.1%
      - editHeaders:
          {
            request: { remove: [authorization] },
            response: { set: { age: "9" }, keep: [content-type] },
          }
      - duplicate: 1
        when: { none: [{ header: idempotency-key }] }
  - match: always
    effects:
      - oneOf: [slow3g, fast4g, offline, overloaded]
      - sequence: [crash, { chain: [{ latency: 1s }, { status: 504 }] }]
      - afterResponse: { crash: closed }
