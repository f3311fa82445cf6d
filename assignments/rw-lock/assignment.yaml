formatVersion: 1
title: A readers-writers lock
family: readers-writers
mayUse: monitors
demands: [readers-share]
