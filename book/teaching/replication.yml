minutes: 85
needs: '[Other labs'' recordings](other-labs.ipynb), and [the head-to-head](head-to-head.ipynb).'
objectives:
- check your code by reproducing a number that someone else published
- measure what electrode shift, another day, effort and limb position each cost
- test one idea by an ablation, and read a forest plot
- pool data sets by a random-effects meta-analysis
quiz:
- ask: Your code reproduces a published accuracy to four decimals. What has that shown?
  right:
  - That you read, cut, split and score those files as its authors did
  - It checks the machinery. It says nothing of whether the method is a good one.
  wrong:
  - - That the method works in daily use
    - The published figure here is below 50%.
  - - That the figure would be the same with other volunteers
    - The same files must give the same number. Other people would give another.
- ask: Method A has a new feature and a new classifier, and beats the baseline. How do you learn whether the feature helps?
  right:
  - Run an ablation. Take out that feature, and change nothing else.
  - Then the feature is the only thing that can explain a difference.
  wrong:
  - - Its win over the baseline already shows it.
    - The classifier alone might have done that.
  - - Run A on more data sets.
    - That tests A as a whole more thoroughly, and still not its parts.
- ask: In a forest plot the diamond crosses zero. What may you say?
  right:
  - That these sets do not settle which is better, and that any mean effect within the diamond fits the data
  - Look at how wide it is, and at the rows above it.
  wrong:
  - - That the idea has no effect
    - The diamond may also cover a large one.
  - - That the rows must disagree
    - A few sets can all point one way, and still differ too much in size for a narrow confidence interval.
