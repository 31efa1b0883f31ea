# Open OnDemand sources this, and passes host, port and password on to view.html.erb.
port=$(find_port)
password=$(create_passwd 32)
(umask 077 && printf '%s\n' "$password" > token)
