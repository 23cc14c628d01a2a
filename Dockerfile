# One image for both roles: run it with the argument "api" or "worker". See docs/deployment.md.

FROM node:20-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
# Node builds the dashboard.
COPY --from=node /usr/local/bin /usr/local/node/bin
COPY --from=node /usr/local/lib/node_modules /usr/local/node/lib/node_modules
ENV PATH=/usr/local/node/bin:$PATH
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true -pl cli -am package

FROM eclipse-temurin:17-jre
# curl is for the health check.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 weft \
    && useradd --uid 10001 --gid weft --no-create-home --home-dir /var/lib/weft weft \
    && install -d -o weft -g weft /var/lib/weft /var/lib/weft/blobs /var/lib/weft/cache
COPY --from=build /src/cli/target/lib /opt/weft/lib
COPY config/simulation.options /opt/weft/
USER 10001:10001
WORKDIR /var/lib/weft
EXPOSE 8080
ENTRYPOINT ["java", "-XX:+UseParallelGC", "-XX:MaxRAMPercentage=75", "-Dfile.encoding=UTF-8", \
            "@/opt/weft/simulation.options", "-cp", "/opt/weft/lib/*", "dev.weft.cli.Weft"]
CMD ["api"]
