# docker compose up --build --scale worker=2
name: vnfpr

x-vnfpr: &vnfpr
  build: .
  restart: unless-stopped
  stop_grace_period: 15s
  # Settings go into a file named .env beside this one. Put a value with a $ in single quotes.
  env_file:
    - path: .env
      required: false
  # These would override .env, so each is only a default for its own variable.
  environment: &settings
    VNFPR_DATABASE_URL: ${VNFPR_DATABASE_URL:-postgresql://vnfpr:${POSTGRES_PASSWORD:-local-only}@postgres:5432/vnfpr}
    VNFPR_REDIS_URL: ${VNFPR_REDIS_URL:-redis://redis:6379/0}
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  api:
    <<: *vnfpr
    command: [vnfpr, serve, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *settings
      VNFPR_API_KEYS: ${VNFPR_API_KEYS:-}
      # Keys, once set, are still required.
      VNFPR_ALLOW_ANONYMOUS: "${VNFPR_ALLOW_ANONYMOUS:-true}"
      VNFPR_ALLOWED_HOSTS: ${VNFPR_ALLOWED_HOSTS:-localhost,api}
    ports:
      # Before Docker Engine 28, other machines on the LAN can reach this too: there, set keys.
      - 127.0.0.1:8000:8000
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request as web; web.urlopen("http://127.0.0.1:8000/readyz", timeout=4)
      interval: 10s
      timeout: 5s
      start_period: 30s

  worker:
    <<: *vnfpr
    command: [vnfpr-worker]
    healthcheck:
      test: [CMD, vnfpr-worker, --check]
      interval: 30s
      timeout: 15s
      start_period: 180s

  migrate:
    <<: *vnfpr
    command: [vnfpr, migrate]
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: vnfpr
      # Applies only to a new volume.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-local-only}
      POSTGRES_DB: vnfpr
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, as the image's first, temporary server listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, vnfpr]
      interval: 3s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    # The queue is rebuilt from Postgres, so Redis saves nothing.
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 3s
      retries: 20

volumes:
  postgres:
