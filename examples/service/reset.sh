#!/bin/sh
# Mishap runs this before each start, so that no cache hides a call.
redis-cli -u "${REDIS_URL:-redis://127.0.0.1:6379}" del products raters >/dev/null
