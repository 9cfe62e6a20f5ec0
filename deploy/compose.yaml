# Put POSTGRES_PASSWORD (letters and digits), PUBLIC_URL and any other setting in deploy/.env, then:
#   docker compose -f deploy/compose.yaml up -d
name: masthead

services:
  masthead:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    env_file: .env
    environment:
      DATABASE_URL: postgres://masthead:${POSTGRES_PASSWORD:?put it in deploy/.env}@postgres/masthead
      PUBLIC_URL: ${PUBLIC_URL:?put it in deploy/.env}
      # Only this machine reaches the port below, so the one hop before Masthead is your proxy.
      TRUST_PROXY: "1"
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      - data:/data
    depends_on:
      postgres:
        condition: service_healthy
    stop_grace_period: 40s

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: masthead
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put it in deploy/.env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=masthead]
      interval: 5s

volumes:
  data:
  postgres:
