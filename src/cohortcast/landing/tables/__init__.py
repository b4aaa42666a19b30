"""From text and sheets to tables: finding the header, the rows of data and each cell's value."""
