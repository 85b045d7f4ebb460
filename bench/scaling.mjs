import { figure, inChild, isChosen, median, printTable } from './report.mjs';
import { WORKLOADS } from './workloads.mjs';

printTable(
  'Ten times the size',
  ['Work', 'From', 'Time, ms', 'Growth', 'Allocated, MB', 'Growth'],
  Object.entries(WORKLOADS)
    .filter(([name]) => isChosen(name))
    .map(([name, [size]]) => {
      const rounds = [1, 2, 3].map(() => [size, size * 10].map((each) => inChild('one-workload.mjs', name, each)));
      const [small, large] = [0, 1].map((which) =>
        [0, 1].map((index) => median(rounds.map((round) => round[which][index]))),
      );
      const change = (index) => [
        `${figure(small[index])} → ${figure(large[index])}`,
        `${(large[index] / small[index]).toFixed(1)} ×`,
      ];
      return [name, size.toLocaleString('en'), ...change(0), ...change(1)];
    }),
);
