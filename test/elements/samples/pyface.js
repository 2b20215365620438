export const pyfaceSamples = {};
