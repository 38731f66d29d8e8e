# Production, behind your own HTTPS proxy. docs/operation.md explains the settings in .env.

x-sunpermit: &sunpermit
  build: .
  init: true
  restart: unless-stopped
  volumes: [data:/data, ./keys:/keys:ro]
  # Every setting is listed, since Compose passes on nothing else from .env.
  environment:
    SUNPERMIT_HOME: /data
    SUNPERMIT_URL: ${SUNPERMIT_URL:?Set SUNPERMIT_URL to the public address}
    DATABASE_URL: postgres://sunpermit:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}@postgres:5432/sunpermit
    REDIS_URL: redis://redis:6379/0
    SUNPERMIT_PROXIES: ${SUNPERMIT_PROXIES:-1}
    EMAIL_URL: ${EMAIL_URL:-}
    SUNPERMIT_FROM_EMAIL: ${SUNPERMIT_FROM_EMAIL:-}
    SUNPERMIT_SIGNING_KEY: ${SUNPERMIT_SIGNING_KEY:-}
    SUNPERMIT_SIGNING_PASSWORD: ${SUNPERMIT_SIGNING_PASSWORD:-}
    SUNPERMIT_EDITIONS: ${SUNPERMIT_EDITIONS:-}
    SUNPERMIT_ANONYMOUS_JOBS_PER_HOUR: ${SUNPERMIT_ANONYMOUS_JOBS_PER_HOUR:-}
    SUNPERMIT_RETENTION_DAYS: ${SUNPERMIT_RETENTION_DAYS:-}
    SUNPERMIT_JOB_LEASE_SECONDS: ${SUNPERMIT_JOB_LEASE_SECONDS:-}
    SUNPERMIT_SECRET_KEY: ${SUNPERMIT_SECRET_KEY:-}
    SUNPERMIT_LOG_LEVEL: ${SUNPERMIT_LOG_LEVEL:-}
    SUNPERMIT_DEBUG: ${SUNPERMIT_DEBUG:-}
    WEB_CONCURRENCY: ${WEB_CONCURRENCY:-2}
    GUNICORN_CMD_ARGS: --bind=0.0.0.0:8000
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-timing: &timing
  interval: 30s
  timeout: 20s
  start_period: 30s

services:
  migrate:
    <<: *sunpermit
    command: sunpermit migrate
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *sunpermit
    command: gunicorn --config=python:sunpermit.operations.gunicorn
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      <<: *timing
      test: curl --fail --silent --noproxy '*' http://127.0.0.1:8000/ready/

  worker:
    <<: *sunpermit
    command: celery --app=sunpermit.celery worker --queues=quick --concurrency=2 --hostname=quick@%h
    stop_grace_period: 30s
    healthcheck:
      <<: *timing
      test: celery --app=sunpermit.celery inspect ping --timeout=10 --destination=quick@$$(hostname)

  long-worker:
    <<: *sunpermit
    command: celery --app=sunpermit.celery worker --queues=long --concurrency=2 --hostname=long@%h
    stop_grace_period: 30s
    healthcheck:
      <<: *timing
      test: celery --app=sunpermit.celery inspect ping --timeout=10 --destination=long@$$(hostname)

  mail-worker:
    <<: *sunpermit
    command: celery --app=sunpermit.celery worker --queues=mail --concurrency=2 --hostname=mail@%h
    stop_grace_period: 30s
    healthcheck:
      <<: *timing
      test: celery --app=sunpermit.celery inspect ping --timeout=10 --destination=mail@$$(hostname)

  beat:
    <<: *sunpermit
    command: celery --app=sunpermit.celery beat
    healthcheck:
      <<: *timing
      test: find "$$SUNPERMIT_HOME" -maxdepth 1 -name 'beat-schedule*' -mmin -2 | grep -q .

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: sunpermit
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: pg_isready --host=127.0.0.1 --username=sunpermit
      interval: 5s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    command: redis-server --appendonly yes --maxmemory-policy noeviction
    volumes: [redis:/data]
    healthcheck:
      test: redis-cli ping | grep -q PONG
      interval: 5s
      retries: 20

volumes:
  data:
  postgres:
  redis:
