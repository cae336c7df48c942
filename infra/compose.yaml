# Two servers behind nginx, with Redis and PostgreSQL. docs/installing.md says what goes into infra/.env.
name: inktrack

x-server: &server
  build:
    context: ..
    dockerfile: infra/Dockerfile
  environment:
    INKTRACK_PUBLIC_URL: ${INKTRACK_PUBLIC_URL:?Set it to the address that people open}
    INKTRACK_BEHIND_PROXY: "1"
    INKTRACK_PASSWORD: ${INKTRACK_PASSWORD:?Set it to the password for creating classes}
    DATABASE_URL: postgres://inktrack:${POSTGRES_PASSWORD:?Set it to random letters and digits}@postgres/inktrack
    REDIS_URL: redis://:${REDIS_PASSWORD:?Set it to random letters and digits}@redis
  volumes:
    - data:/data
  networks: [inside]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  # Matches get 180 seconds to finish.
  stop_grace_period: 200s
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  nginx:
    image: nginx:1.28-alpine
    ports:
      - ${INKTRACK_LISTEN:-8080}:8080
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
      - ./compose-upstream.conf:/etc/nginx/conf.d/upstream.conf:ro
    networks: [outside, inside]
    depends_on: [server-1, server-2]
    restart: unless-stopped

  server-1: *server
  server-2: *server

  # It holds only what is under way, so it keeps nothing on disk.
  redis:
    image: redis:7.2-alpine
    command: [redis-server, --requirepass, "${REDIS_PASSWORD:?}", --save, "", --maxmemory-policy, noeviction]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?}
    healthcheck:
      test: [CMD, redis-cli, -e, ping]
      interval: 5s
    networks: [inside]
    restart: unless-stopped

  postgres:
    image: postgres:17-alpine
    environment:
      POSTGRES_USER: inktrack
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # While it makes its first database, it answers on its socket and not yet on TCP.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, inktrack]
      interval: 5s
      start_period: 60s
    networks: [inside]
    restart: unless-stopped

networks:
  outside:
  inside:
    internal: true

volumes:
  data:
  database:
