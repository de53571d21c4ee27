"""Plane frames of straight, circular and parabolic members.

Vectors in the plane are complex numbers, so a quarter turn to the left is a product with 1j.
"""
