select * from beside_ours order by source, year
