"""What follows from a projection's ages: households, housing units and counts from users' rates."""
