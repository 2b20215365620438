/** The person accepted. */
export const OK = 'ok';
/** The person cancelled, pressed Escape or used the close button, or the window was taken away. */
export const CANCEL = 'cancel';
/** The person answered yes. */
export const YES = 'yes';
/** The person answered no. */
export const NO = 'no';

/** How a window was closed: one of the four constants, or the value of a button of your own. */
export type ReturnCode = typeof OK | typeof CANCEL | typeof YES | typeof NO | (string & {});
