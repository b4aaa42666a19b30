// Who made the data. A layout's name starts with its agency.
import { sampleWarning, shared } from "data";
import { listed } from "format";

const AGENCIES = {
  census: "U.S. Census Bureau",
  nchs: "National Center for Health Statistics",
  seer: "National Cancer Institute (SEER)",
  irs: "Internal Revenue Service (Statistics of Income)",
  ssa: "Social Security Administration",
};
const OWN_TABLES = "Files supplied for this build";

// The Bureau names its boundary files so, but anyone's may be given.
const BUREAU_BOUNDARIES = /\b(cb|tl|gz)_\d{4}_/;

export function agencyOf({ layout, file_name }) {
  if (sampleWarning) return "Made-up sample files";
  const isBureaus = layout === "boundaries_counties" && BUREAU_BOUNDARIES.test(file_name);
  return AGENCIES[isBureaus ? "census" : layout.split("_")[0]] ?? OWN_TABLES;
}

const used = new Set(shared.sources.map(agencyOf));
const agencies = Object.values(AGENCIES).filter((agency) => used.has(agency));

export const credit = agencies.length
  ? `Projected with cohortcast from data of the ${listed(agencies)}.`
  : "Projected with cohortcast.";
