"""Simulated workers.

A worker remembers only what its seat noticed, whoever held it, and says what it would do next.
So one can play a lesson, coach a person through it, or take over the seat at any moment.
"""
