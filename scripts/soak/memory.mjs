const MOST_GROWTH = 1.1;
// In a shorter run, code is still being compiled and caches are still filling.
const SHORTEST_JUDGED_SECONDS = 300;

export async function readMemory({ send, metricsToken }) {
  const { text } = await send("GET", "/metrics", { headers: { Authorization: `Bearer ${metricsToken}` } });
  const megabytes = (name) => Math.round(new RegExp(`^${name} (\\d+)`, "m").exec(text)[1] / 1e6);
  return {
    resident: megabytes("process_resident_memory_bytes"),
    heap: megabytes("nodejs_heap_size_used_bytes"),
  };
}

/** Memory rises between collections, so it is the low points that show a leak. The first quarter warms up. */
export function checkMemory(samples, seconds) {
  const quarters = [0, 1, 2, 3].map((index) => {
    const part = samples.slice((index * samples.length) / 4, ((index + 1) * samples.length) / 4);
    const of = (kind) => part.map((sample) => sample[kind]);
    return {
      "least resident MB": Math.min(...of("resident")),
      "least heap MB": Math.min(...of("heap")),
      "most resident MB": Math.max(...of("resident")),
    };
  });
  console.table(Object.fromEntries(quarters.map((quarter, index) => [`quarter ${index + 1}`, quarter])));
  if (seconds < SHORTEST_JUDGED_SECONDS) {
    console.log(`Memory is judged only in a run of ${SHORTEST_JUDGED_SECONDS} seconds or more.`);
    return [];
  }
  return ["least resident MB", "least heap MB"]
    .filter((figure) => quarters[3][figure] > quarters[1][figure] * MOST_GROWTH)
    .map((figure) => `Memory grew: ${figure} went from ${quarters[1][figure]} to ${quarters[3][figure]}.`);
}
