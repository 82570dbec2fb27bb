export type StepName = 'nothing' | 'mount' | 'update' | 'one' | 'reverse' | 'unmount';

/** What a contender's page does for the runner. */
export interface Steps {
  /** Makes the rows, and points the camera at them. */
  layOut(count: number): void;
  /** Makes the next list, so that making it is not timed. */
  prepare(step: StepName): void;
  /** Shows that list, and waits until the scene does and three more frames have run. */
  perform(): Promise<void>;
  /** Throws if the scene differs from the list. Says whether `children` has its order too. */
  check(): boolean;
  /** Lets go of the meshes that `check` remembers. */
  forget(): void;
  /** Gives the number of the rows' callbacks that ran. */
  frames(count: number): Promise<number>;
  /** Places on the page, each with the row that is there, or with -1 between rows. */
  aims(count: number, between: boolean): { id: number; x: number; y: number }[];
  takeHit(): number;
  /** Throws if the pixels are wrong. Gives the draw calls of a frame. */
  checkPicture(): number;
}
