# Weft on separate servers. There are no default secrets: docs/service.md shows how to make them.
name: weft

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: weft
      POSTGRES_PASSWORD: ${WEFT_DATABASE_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=weft]
      interval: 5s
      retries: 24

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: 1
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "localhost:9092", --list]
      interval: 15s
      timeout: 30s
      retries: 8

  api:
    build: .
    command: [api]
    restart: unless-stopped
    environment:
      WEFT_ADDRESS: 0.0.0.0
      WEFT_PORT: 8080
      WEFT_DATABASE_URL: jdbc:postgresql://postgres/weft
      WEFT_DATABASE_USER: weft
      WEFT_DATABASE_PASSWORD: ${WEFT_DATABASE_PASSWORD:?set it in .env}
      WEFT_KAFKA_SERVERS: kafka:9092
      WEFT_BLOB_DIR: /var/lib/weft/blobs
      WEFT_TOKEN: ${WEFT_TOKEN:?set it in .env}
      WEFT_WORKER_TOKEN: ${WEFT_WORKER_TOKEN:?set it in .env}
    # The API speaks plain HTTP. Put a TLS proxy in front before opening it to other machines.
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - blobs:/var/lib/weft/blobs
    depends_on:
      postgres: {condition: service_healthy}
      kafka: {condition: service_healthy}
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/actuator/health/readiness"]
      interval: 5s
      start_period: 60s

  worker:
    build: .
    command: [worker]
    restart: unless-stopped
    environment:
      WEFT_API_URL: http://api:8080
      WEFT_KAFKA_SERVERS: kafka:9092
      WEFT_WORKER_TOKEN: ${WEFT_WORKER_TOKEN:?set it in .env}
      WEFT_CACHE_DIR: /var/lib/weft/cache
      WEFT_SLOTS: ${WEFT_SLOTS:-2}
    depends_on:
      api: {condition: service_healthy}

volumes:
  postgres:
  kafka:
  blobs:
