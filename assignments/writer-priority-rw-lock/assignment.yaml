formatVersion: 1
title: A readers-writers lock with writer priority
family: readers-writers
mayUse: monitors
demands: [readers-share, writer-priority]
