# Set the cluster, the portal's address, and what starts Crumple on a node.
cluster: my_cluster
attributes:
  portal: https://ondemand.example.org
  launcher: crumple
  results:
    widget: text_field
    label: Folder of results
    help: The full path. Every run under it is listed.
    required: true
form:
  - portal
  - launcher
  - results
  - bc_account
  - bc_queue
  - bc_num_hours
