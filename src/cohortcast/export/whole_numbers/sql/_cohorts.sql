create schema memory.whole;

create table memory.whole.cohorts (
    scenario varchar, geoid varchar, year integer, sex varchar, race varchar, by_age integer[]
);
