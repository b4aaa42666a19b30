"""A small made-up file in each layout, with counts that can be worked out by eye.

A count spells out its own cell: 3_12_040 people are county 3, YEAR code 12, age or age group 40.
"""

import io
import zipfile
from itertools import product

import xlsxwriter

COUNTIES = {1: "Peña County", 3: "O'Hare County"}
RACES = ("NHWA", "NHBA", "NHIA", "NHAA", "NHNA", "NHTOM", "H")


def table(header, rows):
    return "".join(",".join(map(str, row)) + "\n" for row in [[header], *rows])


def workbook(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def men(county, code, age):
    """There is always one woman more."""
    return county * 100_000 + code * 1000 + age


def single_ages(last_code=6, state=38, counties=COUNTIES):
    rows = [
        ["050", state, f"{county:03d}", COUNTIES[county], code, age, 2 * male + 1, male, male + 1]
        for county, code, age in product(counties, range(1, last_code + 1), range(86))
        if (male := men(county, code, age))
    ]
    return table("SUMLEV,STATE,COUNTY,CTYNAME,YEAR,AGE,TOT_POP,TOT_MALE,TOT_FEMALE", rows)


def race_ages(last_code=6, groups=range(19)):
    """The races after white have 10, 20 ... 60 men."""
    header = ",".join(f"{race}_{sex}" for race in RACES for sex in ("MALE", "FEMALE"))
    others = [count + extra for count in range(10, 70, 10) for extra in (0, 1)]
    rows = [
        ["050", 38, f"{county:03d}", code, group, male, male + 1, *others]
        for county, code, group in product(COUNTIES, range(1, last_code + 1), groups)
        if (male := men(county, code, group))
    ]
    return table(f"SUMLEV,STATE,COUNTY,YEAR,AGEGRP,{header}", rows)


def age_groups(last_code=6):
    bands = {age: f"AGE{age}{age + 4}" for age in range(0, 85, 5)} | {85: "AGE85PLUS"}
    header = ",".join(f"{band}_{sex}" for band in bands.values() for sex in ("MALE", "FEM"))
    rows = [
        [38, county, code, 7, *(men(county, code, age) + more for age in bands for more in (0, 1))]
        for county, code in product(COUNTIES, range(1, last_code + 1))
    ]
    return table(f"STATE,COUNTY,YEAR,AGE1824_MALE,{header}", rows)


def county_totals(vintage=2022):
    """County 1 starts at 1,000 and county 3 at 3,000, and each gains 10 a year."""
    decade = (vintage - 1) // 10 * 10
    years = range(decade, vintage + 1)
    flows = {"BIRTHS": 25, "DEATHS": 12, "INTERNATIONALMIG": 4, "DOMESTICMIG": -6, "RESIDUAL": -1}
    header = ",".join(f"{stem}{year}" for stem in ("POPESTIMATE", *flows) for year in years)

    def row(level, county, name, base, counties):
        people = [base + 10 * counties * (year - decade + 1) for year in years]
        changes = [flow * counties for flow in flows.values() for _ in years]
        return [level, 38, f"{county:03d}", "North Dakota", name, base, *people, *changes]

    rows = [row("040", 0, "North Dakota", 4000, 2)]
    rows += [row("050", county, name, county * 1000, 1) for county, name in COUNTIES.items()]
    return table(f"SUMLEV,STATE,COUNTY,STNAME,CTYNAME,ESTIMATESBASE{decade},{header}", rows)


def seer_population(ages=range(19), origins=(0, 1), years=(2019, 2020)):
    return "".join(
        f"{year}ND38001  {race}{origin}{sex}{age:02d}{race * 1000 + age:08d}\n"
        for year, race, origin, sex, age in product(years, (1, 2), origins, (1, 2), ages)
    )


def nchs_life_table(people="males", area="United States"):
    return (
        f'"Table 2. Life table for {people}: {area}, 2023",,,,,,\n'
        ",Probability of dying,Number surviving,,,,Expectation of life\n"
        "Age (years),qx,lx,dx,Lx,Tx,ex\n"
        "0\N{EN DASH}1,0.0625,100000,6250,96875,250000,2.5\n"
        "1\N{EN DASH}2,0.25,93750,23438,82031,153125,1.6333\n"
        "2 and over,1,70312,70312,71094,71094,1.0111\n"
        "SOURCE: Made up.,,,,,,\n"
    )


PLACES = """\
SUMLEV,STATE,COUNTY,PLACE,NAME,ESTIMATESBASE2020,POPESTIMATE2020,POPESTIMATE2021
040,38,000,00000,North Dakota,4000,4020,4040
162,38,000,00500,Cañon city,1900,1910,1920
050,38,001,00000,Peña County,1000,1010,1020
157,38,001,00500,Cañon city (pt.),700,705,710
157,38,001,99990,Balance of Peña County,300,305,310
050,38,003,00000,O'Hare County,3000,3010,3020
157,38,003,00500,Cañon city (pt.),1200,1205,1210
157,38,003,99990,Balance of O'Hare County,1800,1805,1810
"""
METROS = """\
CBSA Code,CBSA Title,Metropolitan/Micropolitan Statistical Area,County/County Equivalent,\
State Name,FIPS State Code,FIPS County Code
99990,"Twin, ND-MN",Metropolitan Statistical Area,East County,Minnesota,27,001
99990,"Twin, ND-MN",Metropolitan Statistical Area,Peña County,North Dakota,38,001
99980,"Lone, ND",Micropolitan Statistical Area,O'Hare County,North Dakota,38,003
"""
INFLOWS = """\
y2_statefips,y2_countyfips,y1_statefips,y1_countyfips,y1_state,y1_countyname,n1,n2,agi
38,000,96,000,ND,Total Migration-US and Foreign,9000,20000,700000
38,001,96,000,ND,Peña County Total Migration-US and Foreign,1100,2300,65000
38,001,97,000,ND,Peña County Total Migration-US,1080,2250,64000
38,001,97,001,ND,Peña County Total Migration-Same State,600,1250,34000
38,001,98,000,FR,Peña County Total Migration-Foreign,-1,-1,-1
38,001,38,001,ND,Peña County Non-migrants,4000,9000,250000
38,001,06,003,CA,West County,30,55,-1200
38,001,59,000,DS,Other flows - Different State,450,945,31200
38,001,59,001,DS,Other flows - Northeast,50,100,3000
"""
OUTFLOWS = INFLOWS.replace("y1", "y0").replace("y2", "y1").replace("y0", "y2")
BIRTHS = """\
"Notes","State","State Code","Age of Mother 9","Age of Mother 9 Code",Births,Female Population
,"North Dakota","38","Under 15 years","15",12,Not Available
,"North Dakota","38","15-19 years","15-19",Suppressed,24000
,"North Dakota","38","20-24 years","20-24",1900,30000
,"North Dakota","38","45-49 years","45-49",15,Not Available
"Total","North Dakota","38",,,1927,54000
"---"
"Dataset: Natality, 2016-2024 expanded"
"Query Parameters:"
"Year: 2022; 2023"
"Group By: State; Age of Mother 9"
"Show Totals: True"
"---"
"Help: Made up."
"""
SSA_LIFE_TABLES = """\
United States life table functions and actuarial functions at 2.3 percent interest
based on the historical mortality probabilities used in the 2020 Trustees Report.
Females
,,,o
Year,x,q(x),e(x)
2016,0,0.0052,81.11
2016,1,0.0003,80.53
2017,0,0.0051,81.12
2017,1,0.0004,80.54
"""
SEER_LIFE_TABLES = "".join(
    f"{age:03d}1{race:02d}2014{'':12}{990_000 - age * 1000 - race:07d}\n"
    for race, age in product((1, 7, 9), (0, 1))
)
POPULATION = """\
county_fips,date,sex,race,age_from,age_to,population
01001,2010-04-01,Female,all,0,17,1521
01001,2010-04-01,Female,all,18,,12745
01001,2010-04-01,Male,all,0,17,1620
01001,2010-04-01,Male,all,18,,990
"""
LIFE_TABLES = """\
year,sex,race,age,qx,ex
2019,Male,all,0,0.006,76.312
2019,Male,all,1,0.0004,75.8
2019,Female,all,0,0.005,81.4
2019,Female,all,1,0.0003,80.8
"""
DEATHS = """\
geoid,year,sex,age_from,age_to,deaths,population
38,2023,Female,0,49,210,240000
38,2023,Female,50,,3100,130000
38,2023,Male,0,49,420,260000
38,2023,Male,50,,3300,125000
"""
PLACE_HISTORY = """\
place_fips,place_name,county_fips,date,vintage,population
0100124,Cañon city,01001,2019-07-01,2019,2985
0100124,Cañon city,01001,2020-04-01,2024,2941
0100124,Cañon city,01001,2020-07-01,2024,941
"""
PLACE_AGES = """\
place_fips,year,sex,age_from,age_to,population
0100124,2020,Female,0,64,1200
0100124,2020,Female,65,,300
0100124,2020,Male,0,64,1210
0100124,2020,Male,65,,231
"""
ASSUMPTIONS = """\
scenario,geoid,year_from,year_to,sex,race,age_from,age_to,measure,value
baseline,01001,2026,2030,Female,,20,24,fertility_rate,0.085
,01,2026,,,white,85,,survival_rate,0.9
boom,01003,2027,2027,,,,,net_migration,-1250
"""
EVENTS = """\
name,scenario,county_fips,year,sex,age_from,age_to,people
Prison closes,,01001,2028,Male,20,49,-1200
"Café plant, phase 1",boom,01003,2027,,,,350
"""
CONTROL_TOTALS = """\
scenario,geoid,year,population
baseline,01001,2030,61500
,01,2030,5200000
"""
SCENARIOS = """\
scenario,is_active,fertility_change,fertility_trend,migration,migration_change,description
boom,true,0.05,-0.005,average,0.5,"Más jobs, more people"
closed,false,0,0,none,0,No moves
"""
HOUSEHOLDS = """\
county_fips,date,households,housing_units
01001,2010-04-01,20221,22135
01001,2020-04-01,22451,24350
"""
HOUSEHOLDERS = """\
county_fips,date,age_from,age_to,households
01001,2020-04-01,15,44,8200
01001,2020-04-01,45,,14251
"""
GROUP_QUARTERS = """\
county_fips,date,type,population
01001,2020-04-01,correctional,1180
01001,2020-04-01,college,265
"""
DERIVED_RATES = """\
measure,geoid,sex,age_from,age_to,rate
labour_force,01001,Female,16,64,0.715
labour_force,01001,Female,65,,0.15
"""
PLANNED_HOUSING = """\
place_fips,year,units,occupancy
0100124,2027,1250,0.9
0100124,2028,-40,
"""
REGIONS = """\
region,county_fips
Río Valley,01001
Río Valley,01003
"""

# By layout: the file's name and its text.
FILES = {
    "census_county_totals": ("co-est2022-alldata.csv", county_totals()),
    "census_single_ages": ("cc-est2021-syasex-38.csv", single_ages(3)),
    "census_age_groups": ("cc-est2022-agesex-38.csv", age_groups(4)),
    "census_race_ages": ("cc-est2022-alldata-38.csv", race_ages(4)),
    "census_places": ("sub-est2021_38.csv", PLACES),
    "census_metro_counties": ("list1_2023.csv", METROS),
    "seer_population": ("nd.1990_2020.19ages.txt", seer_population()),
    "seer_life_tables": ("US.1970thru2014.individual.years.txt", SEER_LIFE_TABLES),
    "nchs_life_tables": ("Table02.csv", nchs_life_table()),
    "nchs_births": ("Natality.csv", BIRTHS),
    "ssa_life_tables": ("PerLifeTables_F_Hist_TR2020.csv", SSA_LIFE_TABLES),
    "irs_inflows": ("countyinflow2122.csv", INFLOWS),
    "irs_outflows": ("countyoutflow2122.csv", OUTFLOWS),
    "own_population": ("population.csv", POPULATION),
    "own_life_tables": ("life_tables.csv", LIFE_TABLES),
    "own_deaths": ("deaths.csv", DEATHS),
    "own_place_history": ("place_history.csv", PLACE_HISTORY),
    "own_place_ages": ("place_ages.csv", PLACE_AGES),
    "own_assumptions": ("assumptions.csv", ASSUMPTIONS),
    "own_events": ("events.csv", EVENTS),
    "own_control_totals": ("control_totals.csv", CONTROL_TOTALS),
    "own_scenarios": ("scenarios.csv", SCENARIOS),
    "own_households": ("households.csv", HOUSEHOLDS),
    "own_householders": ("householders.csv", HOUSEHOLDERS),
    "own_group_quarters": ("group_quarters.csv", GROUP_QUARTERS),
    "own_derived_rates": ("derived_rates.csv", DERIVED_RATES),
    "own_planned_housing": ("planned_housing.csv", PLANNED_HOUSING),
    "own_regions": ("regions.csv", REGIONS),
}
