version: 1
rules:
  # Only in the payments service, and only for a request that began with "baggage: chaos=bank".
  - name: bank-down
    match: { label: { chaos: bank, span: payments } }
    effects:
      - status: 503
