# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # How sure can we be?
#
# Suppose that you have avoided every leak of [lesson 4](fooling-yourself.ipynb), and your new
# method beats the old one by two points. Is it better? Or were you lucky in the people whom you
# happened to record? With another eight volunteers, the old method might have won.
#
# This lesson builds the two tools with which the book answers such questions. A *confidence
# interval* says how far a measured mean may lie from the truth. A *p-value* says how easily luck
# could have made a difference. We make both by hand, and then with SciPy.
#
# <!-- slide: A new method wins by two points. Is it better?
# - With other volunteers, the old method might have won
# - A *confidence interval*: how far off may the mean be?
# - A *p-value*: how easily could luck make such a difference?
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # changes nothing here
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("how-sure", globals())

# %% [markdown]
# ## Eight people, eight scores
#
# In [lesson 3](first-classifier.ipynb), taking logarithms of the features helped our first subject,
# though only a little on the test trials. Does it help people in general? We compute the features
# for all eight subjects.

# %%
import numpy as np

from emgrepro import evaluation as ev
from emgrepro.data import load
from emgrepro.features import extract

fingers = load("fingers", data, seed=seed)
pieces, table = ev.cut(fingers.signals, fingers.table, length=800)
pieces -= pieces.mean(axis=-1, keepdims=True)
X = extract(pieces, "hudgins").reshape(len(pieces), -1)
print(X.shape)

# %% tags=["hide-input"]
import matplotlib.pyplot as plt

from emgrepro.chapter import Chapter

chapter = Chapter("how-sure", simulated=fingers.simulated)

# %% [markdown]
# Each subject gets their own LDA, which is trained on trials 1 to 4 and tested on trials 5 and 6.
# We do that once with the plain features and once with their logarithms.

# %%
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

lda = LinearDiscriminantAnalysis()
splits = ev.trial_split(table, [5, 6], per_subject=True)
plain = np.array(ev.evaluate(lda, X, table, splits, "clean").accuracy)
logged = np.array(ev.evaluate(lda, np.log(X), table, splits, "clean").accuracy)
print("plain: ", plain.round(1), f"mean {plain.mean():.1f}")
print("logged:", logged.round(1), f"mean {logged.mean():.1f}")

# %% [markdown]
# The same method gives quite different scores on different people. With the plain features they run
# from <data value='v.lowest'>59.4</data>% to <data value='v.highest'>76.8</data>%. So the mean of
# eight depends on which eight we got.
#
# <!-- slide: Eight people are a sample of a population
# - One method scores from <data value='v.lowest'>59.4</data>% to <data value='v.highest'>76.8</data>%, by subject
# - We measure the *sample mean*, over these eight
# - We want the *population mean*, over all possible users
# -->
#
# What we really want to know is the mean over *all* the people who might use the method. They are
# the *population*, and our eight are a *sample*. We can never measure the true *population mean*,
# but we can say how far from it our *sample mean* is likely to be.
#
# ### Count people, not windows
#
# It is tempting to say that we tested on 4,000 windows, and that a score from so many must be very
# exact. But the windows of one person are alike. If this arm is an easy one, all of its 500 windows
# are easy. A thousand more windows from the same eight arms would tell us more about those arms,
# and next to nothing about a ninth.
#
# <!-- slide: Count people, not windows
# - The windows of one person are alike
# - Eight people, asked 500 times each, are a poll of eight
# - Counting windows as independent is *pseudoreplication*
# -->
#
# It is like asking eight people for their opinion 500 times each. That is still a poll of eight.
# **The unit of evidence is the subject.** To count the windows as independent is the error of
# *pseudoreplication*.
#
# ## The standard error of a mean
#
# In a simulation we can know the truth, and repeat a study as often as we like. Let us invent a
# population whose scores follow a Gaussian, or *normal distribution*, with a mean of 75 and a
# standard deviation of 6. One study draws eight people from it.

# %%
random = np.random.default_rng(seed)
studies = random.normal(75, 6, size=(10_000, 8))  # simulated: a row for each study
print("the first study:", studies[0].round(0))
print("the means of the first five:", studies[:5].mean(axis=1).round(1))

# %% [markdown]
# Each study finds a different mean, and none finds exactly 75. The 10,000 means show the *sampling
# distribution* of the mean, and its standard deviation is the typical miss.

# %%
print(f"single people vary by {studies.std():.2f}")
print(f"means of eight vary by {studies.mean(axis=1).std():.2f}")
print(f"6 / sqrt(8) is {6 / np.sqrt(8):.2f}")

# %% tags=["hide-input"] slide="A mean varies less than a single score"
figure, ax = plt.subplots(figsize=(7, 2.7))
edges = np.linspace(55, 95, 81)
ax.hist(studies.ravel(), edges, density=True, color="0.75", label="single people")
ax.hist(studies.mean(axis=1), edges, density=True, alpha=0.7, label="means of eight")
ax.set(xlabel="Accuracy (%)", ylabel="Density")
ax.legend()
chapter.show(
    figure,
    "The scores of single people, and the sampling distribution of a mean of eight.",
    alt="A wide, low bell and a narrow, tall one, both centred on 75.",
    simulated=True,
)

# %% [markdown]
# A mean varies less than a single score, because the high and the low scores partly cancel. **Its
# spread shrinks with the square root of the number of people.** That spread is the mean's *standard
# error*:
#
# <!-- slide: The standard error shrinks with the root of n -->
#
# $$
# \text{SE} = \frac{s}{\sqrt{n}},
# $$
#
# where $n$ is the number of subjects, and $s$ is the standard deviation of their scores. The square
# root is bad news. To halve the standard error, you must record four times as many people.
#
# In a real study we do not know the population's standard deviation, so we take $s$ from our own
# few scores. NumPy's `std(ddof=1)` is made for that. It divides by $n - 1$ and not by $n$, which
# makes up for the fact that scores lie closer to their own mean than to the true one. We say that
# $s$ has $n - 1$ *degrees of freedom*.

# %% [markdown] tags=["derivation"]
# **Derivation: the standard error of a mean**
#
# Draw $n$ people independently from a population with mean $\mu$ and standard deviation $\sigma$.
# Person $i$ scores $x_i$, which misses $\mu$ by $e_i = x_i - \mu$. The sample mean $\bar x$ misses
# it by the mean of those errors. Write $\mathrm{E}$ for the *expected value*, the average over all
# possible studies. Then the variance of $\bar x$ is
#
# $$
# \mathrm{E}\left[(\bar x - \mu)^2\right]
# = \mathrm{E}\left[\Big(\frac{1}{n}\sum_i e_i\Big)^2\right]
# = \frac{1}{n^2} \sum_i \sum_j \mathrm{E}[e_i e_j].
# $$
#
# The $n$ terms with $i = j$ are each $\sigma^2$. All the others are zero, because one person's
# error says nothing about another's. (This is the step that fails for windows of the same person.)
# So
#
# $$
# \mathrm{E}\left[(\bar x - \mu)^2\right] = \frac{n \sigma^2}{n^2} = \frac{\sigma^2}{n},
# \qquad \text{SE} = \frac{\sigma}{\sqrt{n}}.
# $$
#
# We do not know $\sigma$, and can measure deviations only from $\bar x$. Multiplying out shows that
# $\sum_i (x_i - \bar x)^2 = \sum_i e_i^2 - n(\bar x - \mu)^2$. Its expected value is therefore
# $n\sigma^2 - \sigma^2$, and so
#
# $$
# s^2 = \frac{1}{n - 1} \sum_i (x_i - \bar x)^2
# $$
#
# equals $\sigma^2$ on average. That is why we pass `ddof=1`, and put $s$ in place of $\sigma$.
#
# No step needed a Gaussian. The cell takes a lopsided population of five equally common scores, and
# lists every possible study of four people.

# %% tags=["derivation"]
import itertools

population = np.array([40, 70, 75, 78, 80])
every_study = np.array(list(itertools.product(population, repeat=4)))

counted_se, formula_se = every_study.mean(axis=1).std(), population.std() / np.sqrt(4)
mean_s2 = every_study.var(axis=1, ddof=1).mean()
assert np.isclose(counted_se, formula_se)
assert np.isclose(mean_s2, population.var())
print(f"standard error: {counted_se:.2f} by counting, {formula_se:.2f} by the formula")
print(f"mean of s squared: {mean_s2:.2f}, sigma squared: {population.var():.2f}")

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Write `standard_error`. In the example, the scores 70 and 80 have $s = 7.07$.


# %% tags=["solution"]
def standard_error(scores):
    """The standard error of the mean of some subjects' scores.

    >>> print(standard_error(np.array([70, 80])).round(1))
    5.0
    """
    return scores.std(ddof=1) / np.sqrt(len(scores))


# %% tags=["check"]
answer = standard_error(np.array([70.0, 70, 70, 82]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.isclose(answer, 6), (
    "That is the spread of single scores. Divide it by the root of n."
)
assert not np.isclose(answer, 1.5), "You divided by n. Divide by its square root."
assert not np.isclose(answer, 27**0.5 / 2), "Nearly. Pass ddof=1 to std."
assert np.isclose(answer, 3), (
    "Divide the standard deviation by the root of the number of scores."
)
print(f"Right. For the plain features it is {standard_error(plain):.1f} points.")

# %% [markdown]
# ## The confidence interval
#
# A mean seldom misses the truth by much more than two standard errors. So we report a range:
#
# <!-- slide: A confidence interval spans a few standard errors -->
#
# $$
# \text{mean} \pm t \times \text{SE}.
# $$
#
# Here the factor $t$ is chosen so that the range holds the true mean in 95 studies out of 100. With many
# subjects it is about 2. With few subjects, $t$ must be larger, because then $s$ is itself only a
# rough guess. The exact factor comes from *Student's t distribution*, and assumes that the
# subjects' scores are roughly Gaussian.
#
# <!-- slide: Few subjects need a larger factor t
# - $t$ makes 95 intervals in 100 hold the truth
# - With many subjects, $t$ is about 2
# - With few, $s$ is a rough guess, so $t$ is larger
# - *Student's t distribution* gives it, for roughly Gaussian scores
# -->

# %%
from scipy import stats

for n in (3, 5, 8, 100):
    print(f"{n} subjects: t = {stats.t.ppf(0.975, n - 1):.2f}")

# %% [markdown]
# In the code, 0.975 leaves 2.5% for a miss on either side, and `n - 1` is the degrees of freedom.
# The range is called a 95% *confidence interval*, or *interval* for short. We make one for each of
# our 10,000 simulated studies, and count how many hold the true mean of 75. That share is the
# *coverage*.

# %%
t = stats.t.ppf(0.975, 7)
means = studies.mean(axis=1)
margins = t * studies.std(axis=1, ddof=1) / np.sqrt(8)
holds_truth = np.abs(means - 75) < margins
print(f"{holds_truth.mean():.1%} of the simulated intervals hold the true mean")

# %% tags=["hide-input"] slide="The 95% is a promise about the recipe"
figure, ax = plt.subplots(figsize=(7.5, 2.8))
for study in range(60):
    colour, marker = ("C0", "o") if holds_truth[study] else ("C5", "x")
    ax.errorbar(
        study + 1,
        means[study],
        margins[study],
        color=colour,
        marker=marker,
        markersize=5,
    )
ax.axhline(75, color="grey", linewidth=1)
ax.set(xlabel="Study", ylabel="Mean accuracy (%)")
chapter.show(
    figure,
    "The first 60 simulated studies, each with its 95% confidence interval. The grey line is the truth.",
    alt="Sixty vertical intervals, nearly all of which cross a horizontal line.",
    simulated=True,
)

# %% [markdown]
# Most intervals reach the grey line. The few orange ones, marked ×, miss it. Nothing inside a study
# tells you whether yours is one of the misses. **The 95% is a promise about the recipe**, and not
# about any one result.
#
# Back to the real scores. We apply the recipe by hand, with SciPy's `stats.t.interval`, and with
# the book's `ev.estimate`.

# %% slide="The interval by hand, by SciPy and by the book"
margin = t * plain.std(ddof=1) / np.sqrt(8)
print(f"by hand: {plain.mean() - margin:.1f} to {plain.mean() + margin:.1f}")
low, high = stats.t.interval(0.95, 7, loc=plain.mean(), scale=stats.sem(plain))
print(f"SciPy: {low:.1f} to {high:.1f}")  # stats.sem is the standard error
for name, scores in {"plain": plain, "logged": logged}.items():
    mean, low, high = ev.estimate(scores)
    print(f"{name}: {mean:.1f}, with an interval of {low:.1f} to {high:.1f}")

# %% [markdown]
# The first three lines agree. For the plain features, eight people leave the true mean uncertain by
# <data value='v.margin|digits(0)'>5</data> points either way. Remember that when you read an
# accuracy with two decimals in a paper.

# %% [markdown] tags=["investigation"]
# **Investigation.** Simulate studies of eight people, each tested on 1 to 500 windows. Make one
# interval over the subjects, and another as if all the windows were independent. Predict the
# coverage of each as the windows grow in number. Then plot it, and explain.

# %% tags=["worked"]
draws = np.random.default_rng(seed + 1)
skills = draws.normal(0.75, 0.06, size=(4000, 8)).clip(0, 1)  # true accuracies
window_counts = [1, 5, 20, 100, 500]
coverage = {"subjects": [], "windows": []}
for m in window_counts:
    measured = draws.binomial(m, skills) / m  # each subject's score on m windows
    overall = measured.mean(axis=1)
    # Each unit's standard error, and its degrees of freedom
    recipes = {
        "subjects": (stats.sem(measured, axis=1), 7),
        "windows": (np.sqrt(overall * (1 - overall) / (8 * m - 1)), 8 * m - 1),
    }
    for unit, (se, freedom) in recipes.items():
        covered = np.abs(overall - 0.75) < stats.t.ppf(0.975, freedom) * se
        coverage[unit].append(100 * covered.mean())

# %% tags=["worked"]
import matplotlib.pyplot as plt

cover_figure, cover_ax = plt.subplots(figsize=(6, 3))
for unit, style in (("subjects", "o-"), ("windows", "s-")):
    cover_ax.semilogx(window_counts, coverage[unit], style, label=f"counting {unit}")
cover_ax.axhline(95, color="grey", linestyle=":", label="the promised 95%")
cover_ax.set_xticks(window_counts, window_counts)
cover_ax.set(xlabel="Windows from each subject", ylabel="Coverage (%)", ylim=(0, 100))
cover_ax.legend(loc="lower left")
chapter.show(
    cover_figure,
    "How often each kind of interval holds the population mean.",
    alt="One line stays near 95%. The other falls to under half as windows are added.",
    simulated=True,
)
chapter.note(coverage={unit: shares[-1] for unit, shares in coverage.items()})

# %% [markdown] tags=["worked"]
# With 500 windows each, the interval over subjects has a coverage of
# <data value='v.coverage.subjects|digits(0)'>95</data>%. The interval over windows has only
# <data value='v.coverage.windows|digits(0)'>46</data>%, and **more data make it worse**. It keeps
# narrowing as windows are added. But the mean's real error soon stops shrinking, because it comes
# from which eight people we drew.
#
# With one window each, the two recipes are the same. Both then fall a little short, since a score
# that is either 0 or 100% is far from Gaussian.

# %% [markdown]
# ## Comparing two methods
#
# The intervals for the plain and the logged features overlap. It looks as though we cannot tell the
# methods apart. But we have thrown away something valuable: both methods were tried on the *same*
# people.

# %% tags=["hide-input"] slide="Pair the scores: subtract within each subject"
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3), width_ratios=(2, 3))
left.plot(["plain", "logged"], [plain, logged], "o-", color="C0", alpha=0.7)
left.set(title="Each subject's two scores", ylabel="Accuracy (%)", xlim=(-0.3, 1.3))
right.bar(fingers.subjects, logged - plain)
right.axhline(0, color="grey", linewidth=1)
right.set(title="Each subject's gain", ylabel="Logged less plain (points)")
chapter.show(
    figure,
    "The same sixteen scores, in pairs.",
    alt="Eight lines at very different heights, all rising, beside eight bars "
    "of their rises.",
)

# %% [markdown]
# On the left the lines lie at very different heights, because some arms are easier than others.
# That spread helped to make the intervals wide. But it has nothing to do with our question, which
# is about the *slope* of the lines. So we subtract within each subject, as on the right. Whatever
# made an arm easy or hard for both methods cancels. This is a *paired* comparison.

# %%
gains = logged - plain
mean_gain, gain_low, gain_high = ev.estimate(gains)
print(gains.round(1))
print(
    f"mean gain {mean_gain:.1f}, with an interval of {gain_low:.1f} to {gain_high:.1f}"
)

# %% [markdown]
# The gain is <data value='v.gain.mean'>7.2</data> points, and its interval runs from
# <data value='v.gain.low'>2.6</data> to <data value='v.gain.high'>11.9</data>. The first subject,
# whom we met in lesson 3, gains least. But every single subject gained, and the interval does not
# include zero. So we have good reason to think that logarithms help people in general.
#
# <!-- slide: Logarithms help people in general
# - The two methods' own intervals overlap
# - Yet every subject gains, by <data value='v.gain.mean'>7.2</data> points on average
# - The gain's interval is <data value='v.gain.low'>2.6</data> to <data value='v.gain.high'>11.9</data>, which excludes zero
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write the rule by which this book judges a claim that "A beats B". It is
# `"supported"` if the whole interval of the gain lies above zero, `"reversed"` if the whole
# interval lies below zero, and `"undecided"` otherwise. You may use `ev.estimate`.


# %% tags=["solution"]
def judge(a, b):
    """The verdict on "a beats b", from one score of each for every subject.

    >>> print(judge(np.array([62, 73, 94]), np.array([60, 70, 91])))
    supported
    """
    _, low, high = ev.estimate(a - b)
    if low > 0:
        return "supported"
    if high < 0:
        return "reversed"
    return "undecided"


# %% tags=["check"]
rival = np.array([55.0, 65, 75, 85, 95])
steady, erratic = np.array([2, 3, 2, 3, 2]), np.array([9, -6, 8, -5, 7])
answer = judge(rival + steady, rival)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != "reversed", "The sign is wrong. The gain is a - b."
assert answer == "supported", (
    "You missed a small, steady gain. Take one interval, of a - b, and not one of each."
)
assert judge(rival + erratic, rival) == "undecided", (
    "A positive mean is not enough. Look at the lower end of the interval."
)
assert judge(rival + np.array([4, -1, 5, -1, 3]), rival) == "undecided", (
    "Your interval is too narrow. Multiply the standard error by t, or use ev.estimate."
)
assert judge(rival - steady, rival) == "reversed", (
    "An interval wholly below zero means that the claim is reversed."
)
print(f"Right. That the logged features beat the plain ones is {judge(logged, plain)}.")

# %% [markdown]
# ## Could it be luck?
#
# A p-value comes at the same question from the other side. Play the sceptic, and suppose that
# logarithms make no real difference. That is the *null hypothesis*. Then each subject's gain is
# only noise, and it might as well have come out with the opposite sign.
#
# Take three subjects with gains of 2, 3 and 4, whose mean is 3. If each sign is a coin toss, there
# are eight equally likely outcomes. Only two of them, all plus and all minus, give a mean as far
# from zero as ours. So **luck alone would do this well 2 times in 8**, and the p-value is 0.25. It
# is *two-sided*, since a loss as large counts too. With eight subjects there are 256 patterns of
# signs, and the computer can try them all. This is a *permutation test*.
#
# <!-- slide: The null hypothesis: there is no real difference
# - Then each gain might as well have the opposite sign
# - Gains of 2, 3 and 4 give eight patterns of signs
# - Two have a mean as far from zero: $p = 2/8$
# -->

# %% slide="A permutation test tries every pattern of signs"
from itertools import product

signs = np.array(list(product([1, -1], repeat=8)))  # a row for each pattern
lucky_means = (signs * gains).mean(axis=1)
as_large = np.abs(lucky_means) >= abs(gains.mean()) - 1e-9  # allows for rounding
print(f"{as_large.sum()} of {len(signs)} patterns, so p = {as_large.mean():.3f}")

# %% tags=["hide-input"] slide="Our gain lies at the edge of the null distribution"
chapter.note(
    lowest=plain.min(),
    highest=plain.max(),
    margin=margin,
    gain={"mean": mean_gain, "low": gain_low, "high": gain_high},
    p_by_signs=as_large.mean(),
)
figure, ax = plt.subplots(figsize=(6, 2.5))
ax.hist(lucky_means, bins=25, color="0.7")
ax.axvline(gains.mean(), color="C5", label="what we measured")
ax.axvline(-gains.mean(), color="C5", linestyle=":", label="its mirror image")
ax.set(xlabel="Mean gain (points)", ylabel="Patterns of signs")
figure.legend(loc="outside upper right", ncols=2)
chapter.show(
    figure,
    "The null distribution: the mean gains that luck would give, if logarithms made no difference.",
    alt="A bell-shaped histogram around zero, with the measured gain marked far out in its tail.",
)

# %% [markdown]
# The grey histogram is the *null distribution*, and our result lies far out at its edge. The
# *p-value* is the share of it that lies on the two lines or beyond them, here
# <data value='v.p_by_signs|digits(3)'>0.008</data>. Only two patterns reach that far, all plus and
# all minus, so with eight subjects this test can give nothing smaller. By custom, a p-value below
# the *significance level* of 0.05 is too much of a coincidence. We then reject the null hypothesis,
# and call the difference *statistically significant*.
#
# The book uses a close relative of this test, *Student's paired t-test*. It divides the mean gain
# by its standard error, and looks that ratio up in the t distribution. SciPy calls it `ttest_rel`.
# It always agrees with our interval: its p-value is below 0.05 exactly when the interval excludes
# zero.

# %% slide="The paired t-test asks the same question"
print(f"SciPy:    p = {stats.ttest_rel(logged, plain).pvalue:.3f}")
print(f"the book: p = {ev.paired_test(gains):.3f}")

# %% [markdown]
# The t-test and the permutation test assume slightly different things, but here they agree closely.
#
# <!-- slide: What a p-value says, and what it does not
# - How often the null hypothesis gives so extreme a result
# - Below 0.05, we call the difference *statistically significant*
# - It is not the probability that the null hypothesis is true
# - For the size of the gain, read the interval
# -->
#
# A p-value is easy to misread. **It is not the probability that the null hypothesis is true.** It
# is how often a result at least as extreme as ours would arise if it were. Nor does it say that a
# gain is large enough to matter. For that *effect size*, read the interval.
#
# ## Two warnings
#
# ### Undecided does not mean equal
#
# With few subjects, a real gain is often missed, which is a *type II error*. Let us simulate a
# method that truly gains 2 points on average, with a standard deviation of 3 from person to person.
# The share of studies that find it is the test's *power*. SciPy's `ttest_1samp`, given the gains,
# is the same paired test.

# %%
for n in (5, 8, 20, 50):
    simulated_gains = random.normal(2, 3, size=(2000, n))
    p_values = stats.ttest_1samp(simulated_gains, 0, axis=1).pvalue
    print(f"{n} subjects: found in {np.mean(p_values < 0.05):.0%} of simulated studies")

# %% [markdown]
# <!-- slide: Undecided does not mean equal
# - *Power* is how often a study finds a real gain
# - Simulate a true gain of 2 points, standard deviation 3
# - With five or eight subjects, most studies miss it
# -->
#
# With five or eight subjects, most studies miss a gain that is really there. The five papers' data
# sets have five to ten subjects. So when this book calls a claim *undecided*, it often means that
# there are too few people to tell. It never means that the two methods were shown to be equal.
#
# ### Many tests find something
#
# A useless idea passes the 0.05 rule one time in twenty, which is a *type I error*, or false
# positive. Test twenty useless ideas, and one of them will probably look significant. This problem
# of *multiple comparisons* is lesson 4's third leak in new clothes.

# %%
useless_gains = random.normal(0, 3, size=(2000, 20, 8))  # studies, ideas, subjects
p_values = stats.ttest_1samp(useless_gains, 0, axis=-1).pvalue
fooled = (p_values < 0.05).any(axis=1)
print(f"{fooled.mean():.0%} of simulated studies find at least one 'significant' idea")

# %% [markdown]
# <!-- slide: Among many tests, luck wins some
# - A useless idea looks significant one time in twenty
# - Among twenty such ideas, one probably will: *multiple comparisons*
# - Bonferroni's correction multiplies each p-value by the number of tests
# -->
#
# The cure is to ask for more from each test when there are many. The simplest *correction*
# multiplies every p-value by the number of tests. [The head-to-head chapter](head-to-head.ipynb),
# which compares many pairs of methods, uses a slightly gentler one called Holm's.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Write that simplest correction, which is named after Bonferroni. No p-value may
# exceed 1. Then apply it to `p_values`, and see how many of the simulated studies are still fooled.


# %% tags=["solution"]
def corrected(p_values):
    """Each p-value times the number of tests, which lie along the last axis.

    >>> print(corrected(np.array([0.01, 0.7])))
    [0.02 1.  ]
    """
    return np.minimum(p_values * p_values.shape[-1], 1)


print(f"{(corrected(p_values) < 0.05).any(axis=1).mean():.0%}")

# %% [markdown] tags=["solution"]
# We are back to being fooled about one time in twenty. That is the *family-wise error rate*. The
# price is a loss of power. So decide on a few questions before you look at the data.

# %% tags=["check"]
answer = corrected(np.array([[0.01, 0.02, 0.5], [0.1, 0.2, 0.3]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (2, 3), "Give one corrected value for each p-value."
assert answer[0, 0] > 0.01, (
    "A correction makes p-values larger. Multiply, and do not divide."
)
assert np.isclose(answer[0, 0], 0.03), (
    "The number of tests is the length of the last axis, p_values.shape[-1]."
)
assert np.allclose(answer, [[0.03, 0.06, 1], [0.3, 0.6, 0.9]]), (
    "A p-value cannot exceed 1. Use np.minimum."
)
print(
    f"Right. Now {(corrected(p_values) < 0.05).any(axis=1).mean():.0%} of the studies are fooled."
)

# %% [markdown]
# You can now read any result in this book. [Protocols and verdicts](method.md) gives the rules by which we
# judge the five papers.
#
# ## Take-aways
#
# - The unit of evidence is the subject, however many windows there are.
# - With five subjects or more, a 95% confidence interval is the mean, give or take two to three
#   standard errors. It narrows only with the square root of the number of subjects.
# - To compare two methods, try both on the same people, and work with each person's difference.
# - A p-value is how often a difference at least this large would arise under the null hypothesis.
# - *Undecided* is not *equal*, and among many tests some will look significant by luck.

# %% [markdown]
# ## Further reading
#
# - `help(stats.ttest_rel)` describes Student's paired test, and `help(stats.permutation_test)` the
#   test by flipping signs, for any statistic.
# - [Protocols and verdicts](method.md) says how well the book's intervals keep their promise with
#   five subjects.

# %% tags=["hide-input"]
chapter.finish()
