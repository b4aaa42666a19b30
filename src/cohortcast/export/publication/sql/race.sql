with names (race, label, position) as (
    values
        ('white', 'White', 1),
        ('black', 'Black', 2),
        ('aian', 'American Indian, Alaska Native', 3),
        ('asian_pi', 'Asian, Pacific Islander', 4),
        ('two_or_more', 'Two or more races', 5),
        ('hispanic', 'Hispanic', 6)
)

select area_key, scenario, label, position, year, sum(population) as figure
from population_by_age_group
join names using (race)
group by all
