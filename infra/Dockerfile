# From the checkout's root: docker build --file infra/Dockerfile --tag inktrack .
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN ["npm", "pack"]
RUN npm install --global --prefix /opt/inktrack ./inktrack-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /opt/inktrack /opt/inktrack
RUN ["install", "--directory", "--owner=node", "--group=node", "/data"]
ENV PATH=/opt/inktrack/bin:$PATH \
    NODE_ENV=production \
    INKTRACK_PORT=2567 \
    INKTRACK_DATA=/data \
    INKTRACK_LAN=1
# The image's user "node". An orchestrator can tell only from a number that it is not root.
USER 1000:1000
WORKDIR /data
VOLUME /data
EXPOSE 2567
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
    CMD ["node", "--eval", "fetch('http://127.0.0.1:' + process.env.INKTRACK_PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["inktrack"]
CMD ["serve"]
