minutes: 60
needs: '[Lesson 2](the-recordings.ipynb).'
objectives:
- extract features from windows, and train KNN and LDA on them
- read an accuracy and a confusion matrix
- choose features and hyperparameters by cross-validation
quiz:
- ask: A model is perfect on its training data. What do you know of new data?
  right:
  - Nothing yet
  - A nearest neighbour is always perfect on its training data.
  wrong:
  - - It will be nearly perfect there too.
    - It may only have memorised, which is overfitting. Test it.
  - - It will be at chance there.
    - It may also be very good. Only a test can say.
- ask: Which feature stays the same when the amplifier's gain doubles?
  right:
  - Zero crossings
  - Doubling changes no sign.
  wrong:
  - - Mean absolute value
    - It doubles.
  - - Waveform length
    - Every step between samples doubles, and so does their sum.
- ask: Why does a nearest neighbour need standard scaling?
  right:
  - The features with the largest numbers would rule the distance.
  - Here the counts are in the tens or hundreds, and the MAV is under a thousandth of a volt.
  wrong:
  - - It cannot take negative numbers.
    - It can, and scaling makes some.
  - - Scaling removes noise.
    - It changes each feature's unit, and its noise along with it.
