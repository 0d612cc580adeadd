data: fingers
tolerance: 6
