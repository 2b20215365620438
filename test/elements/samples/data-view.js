export const dataViewSamples = {};
