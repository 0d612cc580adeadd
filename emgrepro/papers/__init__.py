"""One module per paper: its pipeline, composed from signals, features and models.

``make_features`` gives the steps that learn nothing, so that an experiment can run them once.
``make_classifier`` gives the steps that are fitted, and ``make_pipeline`` joins the two.
"""

from emgrepro.papers import eigenmaps_bayes, emd_lda, reflection_evm, ssa_elm, wavelet_network

__all__ = ["eigenmaps_bayes", "emd_lda", "reflection_evm", "ssa_elm", "wavelet_network"]
