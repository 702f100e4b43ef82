"""The record of a run: store, explain, replay, diff and PROV."""
