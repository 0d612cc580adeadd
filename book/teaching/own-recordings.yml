minutes: 45
needs: '[Lessons 1 to 5](where-emg-comes-from.ipynb), [the head-to-head](head-to-head.ipynb), and a terminal.'
objectives:
- plan an acquisition protocol, and check that a device's file is read correctly
- get a cross-validated report from a folder of recordings
- save a model, and apply it
quiz:
- ask: A file states no sampling rate. What does inspect do?
  right:
  - It stops, and asks for --fs.
  - A wrong rate would spoil every window and filter without a sign.
  wrong:
  - - It assumes 1,000 Hz.
    - It never guesses a rate.
  - - It works the rate out from the spectrum.
    - Samples alone cannot tell how far apart they were.
- ask: You have one recording of each class. How good is the report's score?
  right:
  - Optimistic
  - Training and test come from the same contraction, even with a gap.
  wrong:
  - - Pessimistic
    - Less training data costs little beside the shared recording.
  - - As good as any
    - It says nothing of how the next recording will differ.
- ask: Why does predict refuse a file with another sampling rate?
  right:
  - The features would mean something else.
  - A window would span another time, and its bands other frequencies.
  wrong:
  - - It would be too slow.
    - Speed is not the trouble.
  - - The file must be damaged.
    - It may be sound. Resample it.
