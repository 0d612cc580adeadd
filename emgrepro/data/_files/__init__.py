"""Readers for users' recordings. Each format gives `Sheet`s of columns; `read` picks the EMG."""
