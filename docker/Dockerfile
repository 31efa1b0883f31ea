# From the top of the repository, on Linux:
#   npm pack --pack-destination docker && docker build -t crumple docker
FROM node:22-bookworm-slim

COPY crumple-*.tgz /tmp/crumple.tgz
# Any user may write to /data, so that the container can run as the owner of the results.
RUN npm install --global --offline /tmp/crumple.tgz && rm /tmp/crumple.tgz && install -d -m 1777 /data

ENV XDG_DATA_HOME=/data XDG_CACHE_HOME=/data/cache
USER 1000:1000
VOLUME /data
EXPOSE 7450
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:7450/api/health').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["crumple"]
CMD ["serve", "/results", "--host", "0.0.0.0", "--port", "7450", "--token-file", "/data/token", "--log", "-"]
