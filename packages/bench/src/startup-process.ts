// Prints the milliseconds that each import takes in a cold process, after those before it.
const times: Record<string, number> = {};
for (const specifier of process.argv.slice(2)) {
  const start = performance.now();
  await import(specifier);
  times[specifier] = performance.now() - start;
}
console.log(JSON.stringify(times));
