formatVersion: 1
title: A counting semaphore
family: semaphore
mayUse: monitors
demands: [all-permits-usable]
