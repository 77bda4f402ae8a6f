# Pawl and all that it needs, on one machine. docs/deployment.md says how to start it.
name: pawl

x-pawl: &pawl
  build: .
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

x-server: &server
  <<: *pawl
  restart: unless-stopped
  stop_grace_period: 35s
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:4000/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 10s
    timeout: 5s
    start_period: 60s

x-database: &database
  DATABASE_URL: postgres://pawl:${PAWL_DB_PASSWORD:?Set it in .env}@postgres/pawl

x-engine: &engine
  <<: *server
  volumes: ['files:/data/files']
  environment:
    <<: *database
    TEMPORAL_ADDRESS: temporal:7233
    TEMPORAL_NAMESPACE: pawl
    TEMPORAL_UI_URL: http://127.0.0.1:8233
    TYPESENSE_URL: http://typesense:8108
    TYPESENSE_API_KEY: ${TYPESENSE_API_KEY:?Set it in .env}
    PAWL_SECRET: ${PAWL_SECRET:?Set it in .env}
    PAWL_FALLBACK_SECRETS: ${PAWL_FALLBACK_SECRETS:-}
    PAWL_ALLOW_UNSAFE: ${PAWL_ALLOW_UNSAFE:-}
    PAWL_ADMIN_URL: ${PAWL_ADMIN_URL:?Set it in .env}
    PAWL_STOREFRONT_URL: ${PAWL_STOREFRONT_URL:?Set it in .env}
    PAWL_CORS_ORIGINS: ${PAWL_CORS_ORIGINS:-}
    PAWL_TRUSTED_PROXIES: '1'
    SMTP_URL: ${SMTP_URL:-}
    PAWL_MAIL_FROM: ${PAWL_MAIL_FROM:-}
  depends_on:
    migrate: { condition: service_completed_successfully }
    temporal-namespace: { condition: service_completed_successfully }
    typesense: { condition: service_healthy }

x-web-app: &web-app
  <<: *server
  networks: [front]
  environment:
    PAWL_URL: http://api:4000
    PAWL_ADMIN_URL: ${PAWL_ADMIN_URL:?Set it in .env}
    PAWL_STOREFRONT_URL: ${PAWL_STOREFRONT_URL:?Set it in .env}
    PAWL_TRUSTED_PROXIES: '1'
  depends_on:
    api: { condition: service_healthy }

x-temporal-job: &temporal-job
  image: temporalio/admin-tools:1.32.2
  entrypoint: [/bin/sh]
  volumes: ['./apps/compose:/compose:ro']

x-check: &check
  interval: 5s
  timeout: 5s
  start_period: 60s

# Ports are published on loopback only, for a proxy that does TLS.
services:
  api:
    <<: *engine
    command: [api, --port, '4000']
    networks: [default, front]
    ports: ['127.0.0.1:4000:4000']

  worker:
    <<: *engine
    command: [worker, --port, '4000']
    deploy: { replicas: 2 }

  admin:
    <<: *web-app
    command: [admin, --port, '4000']
    ports: ['127.0.0.1:5173:4000']

  storefront:
    <<: *web-app
    command: [storefront, --port, '4000']
    ports: ['127.0.0.1:3000:4000']

  migrate:
    <<: *pawl
    command: [migrate]
    environment: *database
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:18.6-bookworm
    restart: unless-stopped
    command: [postgres, -c, max_connections=300]
    shm_size: 256mb
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --lc-ctype=C.UTF-8
      PAWL_DB_PASSWORD: ${PAWL_DB_PASSWORD:?Set it in .env}
      TEMPORAL_DB_PASSWORD: ${TEMPORAL_DB_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
      - ./apps/compose/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      <<: *check
      # By TCP, which is closed while the image sets a new volume up.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, postgres]

  temporal-schema:
    <<: *temporal-job
    command: [/compose/temporal-schema.sh]
    environment:
      SQL_PASSWORD: ${TEMPORAL_DB_PASSWORD:?Set it in .env}
    depends_on:
      postgres: { condition: service_healthy }

  temporal:
    image: temporalio/server:1.32.2
    restart: unless-stopped
    environment:
      DB: postgres12
      POSTGRES_SEEDS: postgres
      DB_PORT: '5432'
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_DB_PASSWORD:?Set it in .env}
      BIND_ON_IP: 0.0.0.0
      # It cannot change after the first start.
      NUM_HISTORY_SHARDS: '32'
      DYNAMIC_CONFIG_FILE_PATH: /compose/temporal.yaml
    volumes: ['./apps/compose:/compose:ro']
    healthcheck:
      <<: *check
      test: [CMD, nc, -z, 127.0.0.1, '7233']
    depends_on:
      temporal-schema: { condition: service_completed_successfully }

  temporal-namespace:
    <<: *temporal-job
    command: [/compose/temporal-namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_NAMESPACE: pawl
    depends_on:
      temporal: { condition: service_healthy }

  # It has no sign-in, and can terminate workflows. Reach it through an SSH tunnel, never through the proxy.
  temporal-ui:
    image: temporalio/ui:2.55.0
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_DEFAULT_NAMESPACE: pawl
    ports: ['127.0.0.1:8233:8080']
    healthcheck:
      <<: *check
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:8080/healthz']
    depends_on:
      temporal: { condition: service_healthy }

  typesense:
    image: typesense/typesense:30.2
    restart: unless-stopped
    environment:
      TYPESENSE_DATA_DIR: /data
      TYPESENSE_API_KEY: ${TYPESENSE_API_KEY:?Set it in .env}
    volumes: ['typesense:/data']
    healthcheck:
      <<: *check
      # The image has neither curl nor wget.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/8108 && printf 'GET /health HTTP/1.0\r\n\r\n' >&3 && head -n 1 <&3 | grep -q 200

networks:
  default:
  front:

volumes:
  files:
  postgres:
  typesense:
