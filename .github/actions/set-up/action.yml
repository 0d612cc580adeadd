name: Set up
description: The pinned packages, and the recordings cached under the registry's checksum

runs:
  using: composite
  steps:
    - uses: actions/setup-python@v6
      with: {python-version: "3.11", cache: pip, cache-dependency-path: constraints.txt}
    - run: pip install --constraint constraints.txt --editable ".[dev]"
      shell: bash
    - uses: actions/cache@v5
      with:
        path: ${{ env.EMGREPRO_DATA }}/raw
        key: recordings-${{ hashFiles('data_registry.yml') }}
