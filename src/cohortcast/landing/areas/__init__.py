"""From the names and short codes that people give counties, states and places, to full codes."""
