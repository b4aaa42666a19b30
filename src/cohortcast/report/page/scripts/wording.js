// Phrases that several sections share.
import { build, isForecast } from "data";
import { exact, growth, label, percent, spoken } from "format";

export const leadName = label(build.lead_scenario);

/** Only the forecast is a prediction. Any other scenario is what would follow from its assumptions. */
export const inLead = isForecast ? "In the forecast" : `In the ${leadName.toLowerCase()} scenario`;

export const LEAD_ASIDE = `Scenario: ${leadName.toLowerCase()}.`;

export const NOT_PROBABILITIES =
  "Scenarios show what would follow from their assumptions. They are not probabilities.";

export const OWN_INPUTS_CAVEAT =
  "The author’s own inputs change this forecast. The range was tested without them, so its track record is not theirs.";

export const OWN_HOUSEHOLDS_CAVEAT =
  "The author’s own inputs change the households. Their range was tested without those inputs, so its track record is not theirs.";

export const EXTRAPOLATED_NOTE =
  "* Further ahead than any test on past data: the ranges are extrapolated.";

/** `5-17` is "5 to 17", and `65+` "65 and over". A name of the user's own stays as it is. */
export const ageGroupName = (group) =>
  group.replace(/^(\d+)-(\d+)$/, "$1 to $2").replace(/^(\d+)\+$/, "$1 and over");

export const rowSource = ({ file_name, row_number }) => `${file_name}, row ${row_number}`;

/** The rows of the launch, the end, and the round years between. */
export function milestoneYears(years) {
  const step = years.length > 41 ? 10 : years.length > 8 ? 5 : 1;
  return years.filter((row) => row === years[0] || row === years.at(-1) || row.year % step === 0);
}

export const isLevel = (rate) => Math.abs(rate) < 0.005;

/** The sentence that a page opens on. */
export function resultSentence(subject, from, to, { isPlural = false } = {}) {
  const rate = growth(from, to) ?? 0;
  const verb = isForecast ? `${isPlural ? "are" : "is"} forecast to` : "would";
  const start = `${exact(from)} people in ${build.launch_year}`;
  const end = `about ${spoken(to)} in ${build.end_year}`;
  const path =
    isLevel(rate)
      ? `stay level, going from ${start} to ${end}`
      : rate > 0
        ? `grow ${percent(rate)}, from ${start} to ${end}`
        : `shrink ${percent(-rate)}, from ${start} to ${end}`;
  return `${subject} ${verb} ${path}${isForecast ? "" : `, ${inLead.replace("In", "in")}`}.`;
}

export const TIERS = {
  HIGH: { name: "High", detail: "five-year age groups by sex" },
  MODERATE: { name: "Moderate", detail: "broad age groups" },
  LOWER: { name: "Lower", detail: "a total only" },
};

export const tierName = (tier) => TIERS[tier]?.name ?? label(tier.toLowerCase());

const METHODS = {
  linear_trend: "Straight-line trend",
  hamilton_perry: "Hamilton–Perry",
  component_extrapolation: "Component extrapolation",
  cohort_component: "Cohort-component",
  arima: "ARIMA",
  arima_drift: "ARIMA with drift",
  damped: "Trend fades",
  linear: "Trend continues",
  constant: "Share holds",
  housing_unit: "Planned housing",
  constant_size: "Constant household size",
};

export const methodName = (method) => METHODS[method] ?? label(method);
