# Put the tokens in config/topicbot.env, then: docker compose -f config/compose.yaml up -d --build
name: topicbot

services:
  topicbot:
    build: ..
    env_file: topicbot.env
    volumes:
      - data:/data
    restart: unless-stopped
    stop_grace_period: 90s
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    logging:
      driver: local

volumes:
  data:
