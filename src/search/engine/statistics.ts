export interface Statistics {
  decisions: number;
  propagations: number;
  conflicts: number;
  learned: number;
  forgotten: number;
  restarts: number;
  theoryPropagations: number;
  theoryLemmas: number;
  splits: number;
}

export const noStatistics = (): Statistics => ({
  decisions: 0,
  propagations: 0,
  conflicts: 0,
  learned: 0,
  forgotten: 0,
  restarts: 0,
  theoryPropagations: 0,
  theoryLemmas: 0,
  splits: 0,
});
