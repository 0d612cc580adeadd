data: fingers
