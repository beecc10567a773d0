"""The flat slab: a plate model and the four-model procedure of Dyakov and Mustafina. N, mm and MPa.

`analysis.analyse` is the way in. Nothing is imported here, so that the worksheet functions do not load scipy.
"""
