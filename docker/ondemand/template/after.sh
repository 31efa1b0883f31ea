# The portal shows its button once this has ended.
wait_until_port_used "$host:$port" 120 || clean_up 1
