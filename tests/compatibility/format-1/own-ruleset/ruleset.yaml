format: 1
id: own
extends: faa-n8260.57
authority: Nobody
document: An invented supplement
edition: First
effective: 2026-01-01
standing: An example with invented numbers.
