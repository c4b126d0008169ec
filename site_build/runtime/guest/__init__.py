"""Python that runs inside Pyodide, as top-level modules. It imports nothing from site_build."""
