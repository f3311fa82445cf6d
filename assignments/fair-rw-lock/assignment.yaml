formatVersion: 1
title: A fair readers-writers lock
family: readers-writers
mayUse: monitors
demands: [readers-share, writers-do-not-starve, readers-do-not-starve]
