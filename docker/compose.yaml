# npm pack --pack-destination docker
# RESULTS=/scratch/jobs OWNER="$(id -u):$(id -g)" docker compose -f docker/compose.yaml up --build --detach
services:
  crumple:
    build: .
    image: crumple
    user: ${OWNER:-1000:1000}
    init: true
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # On the host's loopback only, for a tunnel or a proxy.
    ports: ["127.0.0.1:7450:7450"]
    volumes:
      - ${RESULTS:?Set RESULTS to the folder of results}:/results:ro
      - data:/data

volumes:
  data:
