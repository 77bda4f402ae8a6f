// Mocha would require() each test that it can and import the rest, so a process would hold two copies of Pawl.
// Without this feature it imports them all, as the built command does.
Object.defineProperty(process.features, 'require_module', { value: false });

// As the command sets it.
process.env.NODE_ENV ??= 'production';
