/** What becomes of a tag when its project switches to `escape: 'context'`. */
export type HazardOutcome = 'will-not-compile' | 'may-change' | 'nothing-to-do';

export interface Hazard {
  /** In the template. */
  offset: number;
  message: string;
  outcome: HazardOutcome;
  /** For an include in a script or a style, whose outcome depends on the template that it names. */
  include?: { name: string | undefined };
}
