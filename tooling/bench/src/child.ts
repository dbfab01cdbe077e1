// Measurements that need a process of their own. Its last line is one JSON value.
import { loadRows } from './catalogue';
import { measureFirstCall } from './fresh';
import { type GrowthLoss, measureRepeats, measureSize } from './growth';
import { familyRows, realRows } from './real/rows';
import { measureScale } from './scale';

const [job, ...rest] = process.argv.slice(2);
const jobs: Record<string, () => Promise<unknown>> = {
  async first() {
    const workload = [...realRows, ...familyRows, ...(await loadRows())]
      .find((row) => row.id === rest[0])
      ?.prepare();
    return measureFirstCall(() => workload?.run());
  },
  size: async () => measureSize(rest[0] as GrowthLoss, Number(rest[1]), Number(rest[2])),
  scale: () => measureScale(rest[0], Number(rest[1]), rest[2]),
  repeats: measureRepeats,
};
console.log(JSON.stringify(await jobs[job]()));
