"""Round one state's cohorts, a year at a time."""

import numpy as np

from cohortcast.export.whole_numbers.network import Network, network, round_cells

# 0-19, 20-64 and 65 and over: whole five-year groups, so that the sums nest.
BROAD_AGE_STARTS = (20, 65)
LARGEST_MOVE_OF_AN_AGE = 5
MOST_TRIES = 100


class StateRounding:
    """For rows of one county, race and sex, given as numbers from 0, and a column for each age.

    Every sum in these two nests moves by less than 1:

        state > county > race > sex > broad age > five-year group > cell
        state > race > broad age > five-year group > age > sex > cell

    So a state's figure for an age moves by less than its number of races, which may be six. When
    it moves by more than five, the year is rounded again with ties broken in another order.
    """

    def __init__(self, county: np.ndarray, race: np.ndarray, sex: np.ndarray, ages: int) -> None:
        age = np.tile(np.arange(ages), len(county))
        county, race, sex = (np.repeat(label, ages) for label in (county, race, sex))
        broad, five_years = np.digitize(age, BROAD_AGE_STARTS), age // 5
        self.nests = ([county, race, sex, broad, five_years], [race, broad, five_years, age, sex])
        self.first_network = network(*self.nests, seed=0)

    def __call__(self, people: np.ndarray) -> np.ndarray:
        for seed in range(MOST_TRIES):
            whole = round_cells(people.ravel(), self._network(seed)).reshape(people.shape)
            if np.abs((whole - people).sum(axis=0)).max() <= LARGEST_MOVE_OF_AN_AGE:
                return whole
        raise ArithmeticError("No rounding keeps every age of the state within five people.")

    def _network(self, seed: int) -> Network:
        return network(*self.nests, seed=seed) if seed else self.first_network
