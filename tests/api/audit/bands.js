// A short way to state a task's work.

export const band = (unit, measure, least, most = least) => ({ unit, measure, least, most });

/** The number of items in one of the question's parameters. */
export const sizeOf = (parameter, unit, least, most) => band(unit, (posed) => posed[parameter].length, least, most);
