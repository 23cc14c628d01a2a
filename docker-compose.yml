# Weft in containers. There are no default secrets: docs/deployment.md shows how to make them.
name: weft

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    # Parallel queries need more than the default of 64 MB.
    shm_size: 256m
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
      KAFKA_LISTENERS: CLIENTS://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: CLIENTS://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CLIENTS:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: CLIENTS
      KAFKA_SASL_ENABLED_MECHANISMS: PLAIN
      KAFKA_SASL_MECHANISM_INTER_BROKER_PROTOCOL: PLAIN
      KAFKA_LISTENER_NAME_CLIENTS_PLAIN_SASL_JAAS_CONFIG: >-
        org.apache.kafka.common.security.plain.PlainLoginModule required
        username="weft" password="${WEFT_KAFKA_PASSWORD:?set it in .env}"
        user_weft="${WEFT_KAFKA_PASSWORD:?set it in .env}";
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: 1
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_NUM_PARTITIONS: 1
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "9092"]
      interval: 5s
      retries: 24

  api:
    build: .
    command: [api]
    restart: unless-stopped
    stop_grace_period: 60s
    # The heap may take three quarters of this, or without it of the whole host.
    mem_limit: 2g
    environment:
      WEFT_ADDRESS: 0.0.0.0
      WEFT_PORT: 8080
      WEFT_DATABASE_URL: jdbc:postgresql://postgres/weft
      WEFT_DATABASE_USER: weft
      WEFT_DATABASE_PASSWORD: ${WEFT_DATABASE_PASSWORD:?set it in .env}
      WEFT_KAFKA_SERVERS: kafka:9092
      WEFT_KAFKA_PASSWORD: ${WEFT_KAFKA_PASSWORD:?set it in .env}
      WEFT_BLOB_DIR: /var/lib/weft/blobs
      WEFT_TOKEN: ${WEFT_TOKEN:?set it in .env}
      WEFT_WORKER_TOKEN: ${WEFT_WORKER_TOKEN:?set it in .env}
      WEFT_METRICS_TOKEN: ${WEFT_METRICS_TOKEN:-}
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
      start_period: 300s

  worker:
    build: .
    command: [worker]
    restart: unless-stopped
    # Time to hand its jobs back.
    stop_grace_period: 60s
    # Room for two slots of a guest at the default limit of 4 GiB.
    mem_limit: 12g
    environment:
      WEFT_API_URL: http://api:8080
      WEFT_KAFKA_SERVERS: kafka:9092
      WEFT_KAFKA_PASSWORD: ${WEFT_KAFKA_PASSWORD:?set it in .env}
      WEFT_WORKER_TOKEN: ${WEFT_WORKER_TOKEN:?set it in .env}
      WEFT_CACHE_DIR: /var/lib/weft/cache
      WEFT_SLOTS: ${WEFT_SLOTS:-2}
    volumes:
      - /var/lib/weft/cache
    depends_on:
      api: {condition: service_healthy}
    # The file is touched whenever a heartbeat reaches Kafka.
    healthcheck:
      test: [CMD-SHELL, "find /var/lib/weft/cache/alive -mmin -1 | grep -q ."]
      interval: 30s
      start_period: 60s

volumes:
  postgres:
  kafka:
  blobs:
