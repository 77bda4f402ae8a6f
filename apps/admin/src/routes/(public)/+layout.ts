// These are plain forms, which need no script.
export const csr = false;
