// The reasons for change in plain words. `keys` are drivers of `forecast_drivers`, or components.

// In the order shown. `gain` and `loss` name a reason in a sentence, and `why` explains it.
export const REASONS = [
  {
    keys: ["natural"],
    name: "Births less deaths",
    gain: "more births than deaths",
    loss: "more deaths than births",
    why: () => "From the ages of its people, newcomers included, and local birth and death rates.",
  },
  {
    keys: ["domestic_long_run"],
    name: "Its past",
    gain: "its long record of drawing people from elsewhere in the US",
    loss: "its long record of losing people to the rest of the US",
    why: (isGain) =>
      `Over the long run, more people have moved ${isGain ? "in from" : "out to"} the rest of the US than the other way. That is taken to go on.`,
  },
  {
    keys: ["domestic_recent"],
    name: "Its recent years",
    gain: "its recent gains from moves",
    loss: "its recent losses from moves",
    why: (isGain) =>
      `The last few years’ ${isGain ? "gains" : "losses"} from moves carry on a while, and fade.`,
  },
  {
    keys: ["relative_size"],
    name: "Its size",
    gain: "the pull of larger counties",
    loss: "the drift away from smaller counties",
    why: (isGain) =>
      `Counties that are ${isGain ? "large" : "small"} for their state have tended to do ${isGain ? "better" : "worse"} than their past suggests.`,
  },
  {
    keys: ["relative_age"],
    name: "Its age",
    gain: "the tendency of older counties to keep people",
    loss: "the tendency of younger counties to lose people",
    why: (isGain) =>
      `Counties that are ${isGain ? "old" : "young"} for their state have tended to lose ${isGain ? "fewer" : "more"} people than their past suggests.`,
  },
  {
    keys: ["relative_students"],
    name: "Its students",
    gain: "the pull of its colleges",
    loss: "having few students",
    why: (isGain) =>
      `Counties with ${isGain ? "many" : "few"} students for their state have tended to do ${isGain ? "better" : "worse"} than their age and past suggest.`,
  },
  {
    keys: ["international_long_run", "international_surge", "international_average"],
    name: "Immigration",
    gain: "immigration",
    loss: "moves abroad",
    why: () =>
      "Net moves from abroad, which return from their recent level to their long-run rate.",
  },
  {
    keys: ["onward_migration"],
    name: "Moving on",
    gain: "moves that offset those from abroad",
    loss: "people moving on as immigrants arrive",
    why: () =>
      "Outside the largest counties, gains from abroad have been offset by moves to other counties.",
  },
  {
    keys: ["national_balance"],
    name: "The national balance",
    gain: "the balancing of the nation’s moves",
    loss: "the balancing of the nation’s moves",
    why: () => "One small rate for every county, so that moves within the US add up to zero.",
  },
  {
    keys: ["domestic_average"],
    name: "The scenario’s moves",
    gain: "the moves that the scenario assumes",
    loss: "the moves that the scenario assumes",
    why: () => "Moves within the US at their recent average.",
  },
  {
    keys: ["user_inputs"],
    name: "The author’s migration and events",
    gain: "the author’s own migration and events",
    loss: "the author’s own migration and events",
    why: () => "What the rows given for this build add to the moves above, or take from them.",
  },
  {
    keys: ["adjustment"],
    name: "Adjustment",
    gain: "set totals and other adjustments",
    loss: "set totals and other adjustments",
    why: () => "Meets the totals that the author set, and keeps age groups from going below zero.",
  },
];
