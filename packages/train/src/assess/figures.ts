/** How near predictions of a number are to it. */
export interface ErrorFigures {
  /** 1 less the squared error over that of the model with no predictors. */
  readonly r2: number;
  readonly rmse: number;
  readonly mae: number;
}

export interface RocPoint {
  /** Rows with at least this probability count as positive. The first point, at which none does, has none. */
  readonly threshold?: number;
  readonly falsePositiveRate: number;
  readonly truePositiveRate: number;
}

export interface Calibration {
  /** Of a logistic fit of the outcome on the predicted log odds. Below 1, the predictions are too extreme. */
  readonly slope?: number;
  /** Of a logistic fit with the predicted log odds as the offset. Above 0, the predictions are too low. */
  readonly intercept?: number;
  /** The isotonic regression of the outcome on the prediction, one point for each of its steps. */
  readonly curve: readonly {
    readonly predicted: number;
    readonly observed: number;
    readonly weight: number;
  }[];
}

export interface ClassScores {
  readonly logLoss: number;
  /** For two classes the mean of (y − p)², and for more that square summed over the classes. */
  readonly brier: number;
  readonly accuracy: number;
  /** With more than two classes, the mean of each against the rest. It is absent if only one class occurs. */
  readonly auc?: number;
}

export interface ClassFigures extends ClassScores {
  /** `confusion[true][predicted]` is a weighted count, in the order of the classes. */
  readonly confusion: readonly (readonly number[])[];
  /** For two classes. It is thinned to about 200 points. */
  readonly roc?: readonly RocPoint[];
  /** With more than two classes, that of the likeliest class's probability. */
  readonly calibration: Calibration;
}

export interface QuantileFigures {
  readonly level: number;
  /** The share of responses at or below their prediction, which should be near `level`. */
  readonly coverage: number;
}

export interface SurvivalFigures {
  /** Harrell's C. It is absent if no two rows can be compared. */
  readonly concordance?: number;
  readonly events: number;
}

type Figures = Partial<ErrorFigures & ClassFigures & QuantileFigures & SurvivalFigures>;

/** How well a model predicts some rows. Only the figures that fit its response are present. */
export interface Assessment extends Figures {
  readonly kind: 'number' | 'quantile' | 'classes' | 'survival' | 'several';
  readonly rows: number;
  /** The same figures for a model with no predictors. */
  readonly baseline: Pick<Figures, keyof ErrorFigures | keyof ClassScores | 'coverage' | 'concordance'>;
}

/** An assessment from the held-out predictions of cross-validation. */
export interface HeldOutAssessment extends Assessment {
  /** Whether the model is clearly better than one with no predictors. */
  readonly found: boolean;
  /** In words: "5-fold cross-validation". */
  readonly method: string;
  /** The score that chose λ and the shape, for this model and for no predictors. */
  readonly measure: string;
  readonly score: number;
  readonly standardError: number;
  readonly baselineScore: number;
  /** The best score of each shape that was tried. */
  readonly shapes: readonly { readonly shape: string; readonly score: number }[];
}
