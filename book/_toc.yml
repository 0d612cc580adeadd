format: jb-book
root: index
parts:
  - caption: How we judge
    chapters:
      - file: method
  - caption: The five papers
    chapters:
      - file: reflection-evm
      - file: eigenmaps-bayes
      - file: wavelet-network
      - file: emd-lda
      - file: ssa-elm
  - caption: Beyond the papers
    chapters:
      - file: head-to-head
      - file: decoder
      - file: own-recordings
  - caption: Appendix
    chapters:
      - file: docs/building
      - file: docs/data
      - file: docs/recordings
      - file: docs/library
      - file: docs/results
      - file: docs/performance
      - file: docs/writing
      - file: bibliography
