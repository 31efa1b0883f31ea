name: Crumple
category: Interactive Apps
subcategory: Visualisation
role: batch_connect
description: Explore LS-DYNA results in your browser, straight from the folder that the solver wrote.
