formatVersion: 1
title: A counter under a lock
family: counter
mayUse: monitors
