with given as (
    select
        *,
        case
            when age_group is null then 'a row has no name'
            when count(*) over (partition by age_group) > 1 then age_group || ' is there twice'
            when age_from is null then age_group || ' has no age_from'
            when age_from % 1 != 0 or age_to % 1 != 0 then age_group || ' needs whole years of age'
            when age_from not between 0 and 90
                then age_group || ' must start at an age from 0 to 90'
            when age_to < age_from then age_group || ' ends before it starts'
            when age_to >= 90
                then
                    age_group || ' ends at 90 or later, but those ages are projected as one. '
                    || 'Leave age_to empty for an open group'
        end as fault,
        'In the seed age_groups.csv, ' || fault || '.' as problem
    from {{ ref('age_groups') }}
)

select
    age_group,
    age_from::integer as age_from,
    age_to::integer as age_to
from given
where {{ stop_on('problem') }}
