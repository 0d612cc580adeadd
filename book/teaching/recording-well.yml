minutes: 60
needs: '[Lesson 2](the-recordings.ipynb) for spectra and filters, and [lesson 5](how-sure.ipynb) for confidence intervals.'
objectives:
- say why a channel takes two electrodes, and where they should go
- measure what a low sampling rate and mains interference cost a classifier
- normalise EMG to the maximum voluntary contraction, and recognise fatigue
- record a person safely, and with their consent
quiz:
- ask: One channel suddenly shows strong mains interference, and the others do not. What is the likeliest cause?
  right:
  - One of its electrodes has come loose.
  - The interference then reaches the two inputs unequally, so the subtraction no longer removes it.
  wrong:
  - - The muscle is tired.
    - Fatigue moves the whole spectrum down. It makes no spike at one frequency.
  - - Somebody has switched on a lamp.
    - More interference in the room would show on the other channels too.
- ask: A pair of electrodes lies along the fibres, with the innervation zone exactly between them. What does it record?
  right:
  - Very little
  - Each action potential reaches both electrodes at the same moment, so it cancels.
  wrong:
  - - The largest possible signal
    - The action potentials start there, but the amplifier sees only the difference between the electrodes.
  - - The same as anywhere else on the muscle
    - Try the slider again. The amplitude changes quickly near the zone.
- ask: You keep every twentieth sample of a recording, with no anti-aliasing filter. What stays about the same?
  right:
  - The RMS
  - The samples that are left are as large as the others. Only their spectrum is folded over.
  wrong:
  - - The median frequency
    - High frequencies are aliased to low ones, so it falls.
  - - Nothing, since aliasing ruins the signal
    - A classifier did about as well on it as on the filtered version.
- ask: Your sensor draws its power from a laptop's USB port. When may you put the electrodes on?
  right:
  - When the laptop runs on its battery, with nothing else plugged in
  - Then no wire leads from you to the mains.
  wrong:
  - - At any time, since USB has only 5 volts
    - That holds while everything works. The danger is a fault in the charger.
  - - When the laptop is charging, so that it is earthed
    - That is just the connection to the mains that you must avoid.
