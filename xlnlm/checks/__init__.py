"""The design code's methods, applied to a section. N, mm, MPa."""
