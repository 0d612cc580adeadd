data: [fingers, grasps, running]
