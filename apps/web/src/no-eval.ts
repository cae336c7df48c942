// zod would try `new Function` as it loads, which the content security policy forbids. Import this before it.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
