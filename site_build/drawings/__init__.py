"""Drawings for CAD. Those for the screen are in calc.render.schematic, since reports show them too."""
