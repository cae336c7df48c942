"""An empty module, of which `full_python` fills copies."""
