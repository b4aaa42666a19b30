dashboard_title: Population projections
slug: cohortcast
published: true
uuid: 1581eccb-0972-5485-920d-b85dc072ba49
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID:
    id: ROOT_ID
    type: ROOT
    children: [GRID_ID]
  GRID_ID:
    id: GRID_ID
    type: GRID
    children: [ROW-1, ROW-2, ROW-3]
    parents: [ROOT_ID]
  ROW-1:
    id: ROW-1
    type: ROW
    children: [CHART-build, CHART-launch_population, CHART-last_population, CHART-change]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-build:
    id: CHART-build
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 8, uuid: 66d03015-97eb-585e-bf29-dc904258f63e, width: 3, height: 18}
  CHART-launch_population:
    id: CHART-launch_population
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 1, uuid: ea958935-1fa4-5664-9a21-d42b76e36392, width: 3, height: 18}
  CHART-last_population:
    id: CHART-last_population
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 2, uuid: 6aba86ff-44db-568e-8a1d-7e5679395b80, width: 3, height: 18}
  CHART-change:
    id: CHART-change
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 3, uuid: f6969e0c-b866-5ade-934e-72c954d8ea50, width: 3, height: 18}
  ROW-2:
    id: ROW-2
    type: ROW
    children: [CHART-population, CHART-components]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-population:
    id: CHART-population
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-2]
    meta: {chartId: 4, uuid: f39f973c-6cfd-5ea5-bef6-f87614ca6c64, width: 6, height: 42}
  CHART-components:
    id: CHART-components
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-2]
    meta: {chartId: 5, uuid: 6cb6a30d-2b57-5510-b15b-0ca2b7a12375, width: 6, height: 42}
  ROW-3:
    id: ROW-3
    type: ROW
    children: [CHART-ages, CHART-counties]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-ages:
    id: CHART-ages
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-3]
    meta: {chartId: 6, uuid: 91884163-775e-5815-901c-c87a7a327077, width: 6, height: 42}
  CHART-counties:
    id: CHART-counties
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-3]
    meta: {chartId: 7, uuid: 06196ebd-2336-58ac-b4ef-0d4c34154902, width: 6, height: 42}
metadata:
  cross_filters_enabled: false
  native_filter_configuration:
  - id: NATIVE_FILTER-area
    name: Area
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
      column: {name: area}
    controlValues: {multiSelect: false, creatable: false, enableEmptyFilter: true, defaultToFirstItem: true,
      sortAscending: false, searchAllOptions: true}
    sortMetric: Size
    requiredFirst: true
    cascadeParentIds: []
    defaultDataMask:
      extraFormData: {}
      filterState: {}
    scope:
      rootPath: [ROOT_ID]
      excluded: [7, 8]
  - id: NATIVE_FILTER-scenario
    name: Scenario
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - datasetUuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
      column: {name: scenario}
    controlValues: {multiSelect: false, creatable: false, enableEmptyFilter: true, defaultToFirstItem: true,
      sortAscending: false, searchAllOptions: false}
    sortMetric: Is the lead
    requiredFirst: true
    cascadeParentIds: []
    defaultDataMask:
      extraFormData: {}
      filterState: {}
    scope:
      rootPath: [ROOT_ID]
      excluded: [8]
version: 1.0.0
