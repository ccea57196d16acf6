# The mishap command, for "mishap inject". Build it with: docker build -t mishap:local .
FROM node:24-slim AS build
WORKDIR /src
COPY . .
# Installing builds the root package, as it does from a git URL.
RUN npm install --no-audit --no-fund && npm pack --ignore-scripts && mv mishap-*.tgz /mishap.tgz

FROM node:24-slim
RUN --mount=from=build,source=/mishap.tgz,target=/tmp/mishap.tgz \
  npm install --global --no-audit --no-fund /tmp/mishap.tgz && npm cache clean --force
# By its number, which is all that Kubernetes can check for runAsNonRoot.
USER 1000
ENTRYPOINT ["mishap"]
