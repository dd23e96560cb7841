/** One field with a namesake may be a coincidence. From this many on, an object counts as filled from another. */
export const MIN_COPIED_FIELDS = 2;

/** The same where one side has no declared type, since any name fits there. */
export const MIN_COPIED_UNTYPED_FIELDS = 3;
