# Servers for development, reachable from this machine only: docker compose -f docker/compose.yaml up -d
name: mikro-orm-scout

services:
  typesense:
    image: typesense/typesense:30.2
    command: --data-dir=/data --api-key=${TYPESENSE_API_KEY:-scout}
    ports: ['127.0.0.1:8108:8108']
    volumes: ['typesense:/data']

  postgresql:
    image: postgres:18
    environment: { POSTGRES_USER: scout, POSTGRES_PASSWORD: scout, POSTGRES_DB: scout }
    ports: ['127.0.0.1:5432:5432']
    volumes: ['postgresql:/var/lib/postgresql']

  mariadb:
    image: mariadb:11.8
    environment: { MARIADB_ROOT_PASSWORD: scout, MARIADB_USER: scout, MARIADB_PASSWORD: scout, MARIADB_DATABASE: scout }
    ports: ['127.0.0.1:3306:3306']
    volumes: ['mariadb:/var/lib/mysql']

  mysql:
    image: mysql:8.4
    environment: { MYSQL_ROOT_PASSWORD: scout, MYSQL_USER: scout, MYSQL_PASSWORD: scout, MYSQL_DATABASE: scout }
    ports: ['127.0.0.1:3307:3306']
    volumes: ['mysql:/var/lib/mysql']

  redis:
    image: redis:8
    ports: ['127.0.0.1:6379:6379']
    volumes: ['redis:/data']

volumes:
  typesense:
  postgresql:
  mariadb:
  mysql:
  redis:
