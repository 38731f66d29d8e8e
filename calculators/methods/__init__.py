"""Published design and rating methods, one to a module, in plain Python and NumPy."""
