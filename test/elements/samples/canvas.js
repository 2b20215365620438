export const canvasSamples = {};
