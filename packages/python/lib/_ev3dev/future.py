"""`__future__`. MicroPython already behaves as these ask."""

annotations = division = print_function = True
