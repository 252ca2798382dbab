/** False in the build for the export condition `production`, whose errors say what is wrong but not how to mend it. */
export const WITH_ADVICE: boolean = true;
