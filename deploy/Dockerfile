# From the repository's root: docker build -f deploy/Dockerfile -t masthead .

FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
# The image holds what the package does, with the lockfile's versions. On Node 24 nothing needs compiling.
RUN npm pack --pack-destination /tmp \
 && mkdir /opt/masthead \
 && tar -xzf /tmp/masthead-cms-*.tgz -C /opt/masthead --strip-components=1 \
 && cp package-lock.json /opt/masthead \
 && npm ci --prefix /opt/masthead --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:24-bookworm-slim
COPY --from=build /opt/masthead /opt/masthead
RUN ln -s /opt/masthead/dist/masthead.js /usr/local/bin/masthead \
 && install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
ENV HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/_health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["masthead"]
CMD ["start"]
