minutes: 50
needs: '[Lesson 2](the-recordings.ipynb) and [lesson 4](fooling-yourself.ipynb).'
objectives:
- read a gesture's activation pattern, and say what electrode shift does to it
- say what a session is, and split recordings for a cross-session test
- choose the data set that can answer a question, and know its faults
quiz:
- ask: The armband is rotated by one electrode. What happens to a gesture's activation pattern?
  right:
  - It keeps roughly its shape, and moves on by one channel.
  - The muscles are the same. Each now lies under the neighbouring electrode.
  wrong:
  - - It shrinks evenly on every channel.
    - That is what less effort does.
  - - Nothing, since the ring is symmetric.
    - The ring is, but the muscles under it are not.
- ask: You train on trial 1 of Monday and Tuesday, and test on trial 2 of both days. Which protocol is that?
  right:
  - 'clean'
  - The recordings are new, but the model has seen how the armband sat on both days.
  wrong:
  - - 'new-session'
    - For that, all of one day would have to be held out.
  - - 'new-subject'
    - It is one person throughout.
- ask: A method wins on seven sets that were all recorded with one make of armband. What has been shown?
  right:
  - That it suits this armband. Other devices are still an open question.
  - Whatever is peculiar to the device is present in all seven.
  wrong:
  - - That it suits any EMG, since seven sets agree.
    - They agree partly because they are alike.
  - - Nothing more than one set would show.
    - They do add other people, gestures and laboratories.
