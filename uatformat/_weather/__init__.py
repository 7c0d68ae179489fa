"""What FIS-B frames make together: whole products, and their places on a map."""
